<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in converters as beans, for a stock mapper made by dozer-spring4, which finds them by
     their names. MapperFactoryBean has them already. -->
<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="to-boolean" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-byte" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-short" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-int" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-long" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-float" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-double" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-char" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-string" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-big-int" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-big-decimal" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="to-date" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="constant" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="default-value" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="source-to-target-pre-defined" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
  <bean id="source-to-target-list" class="dev.levelled.mapper.internal.spring.ConverterFactoryBean"/>
</beans>
