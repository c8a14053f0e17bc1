<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:c="http://www.springframework.org/schema/c"
  xmlns:p="http://www.springframework.org/schema/p"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer"
    p:location="classpath:shop.properties"/>

  <bean id="mapper" class="dev.levelled.mapper.spring.MapperFactoryBean"
    p:mappingFiles="classpath*:mappings/*.xml"/>

  <bean id="head-office" class="shop.App$Office" c:_0="${office.city}"/>
</beans>
