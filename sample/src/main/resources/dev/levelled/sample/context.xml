<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:c="http://www.springframework.org/schema/c"
  xmlns:p="http://www.springframework.org/schema/p"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="mapper" class="dev.levelled.mapper.spring.MapperFactoryBean"
    p:mappingFiles="classpath:dev/levelled/sample/mappings.xml"/>

  <!-- The mapping file refers to this bean by its id. -->
  <bean id="publisher" class="dev.levelled.sample.report.Publisher" c:_0="Number Press" c:_1="0000-0000-1202"/>

  <bean id="reporter" class="dev.levelled.sample.report.Reporter" c:_0-ref="mapper"/>
  <bean id="tour" class="dev.levelled.sample.Tour" c:_0-ref="mapper"/>
</beans>
