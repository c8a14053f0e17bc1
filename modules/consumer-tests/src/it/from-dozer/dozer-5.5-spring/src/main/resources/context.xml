<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="org.dozer.Mapper" class="org.dozer.spring.DozerBeanMapperFactoryBean">
    <property name="mappingFiles" value="classpath*:dozer*.xml"/>
    <property name="customConvertersWithId">
      <map>
        <entry key="cents"><bean class="shop.CentsConverter"/></entry>
      </map>
    </property>
    <property name="eventListeners">
      <list>
        <bean class="shop.AuditListener"/>
      </list>
    </property>
    <property name="factories">
      <map>
        <entry key="invoices"><bean class="shop.InvoiceFactory"/></entry>
      </map>
    </property>
  </bean>
</beans>
