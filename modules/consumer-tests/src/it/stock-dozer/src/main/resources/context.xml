<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:p="http://www.springframework.org/schema/p"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <import resource="classpath:dev/levelled/mapper/converters.xml"/>

  <bean id="mapper" class="com.github.dozermapper.spring.DozerBeanMapperFactoryBean"
    p:mappingFiles="classpath:people.xml"/>
</beans>
