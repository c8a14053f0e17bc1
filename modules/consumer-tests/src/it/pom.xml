<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds the projects in one Maven process, for speed. They inherit nothing from it or each other. -->
  <groupId>example</groupId>
  <artifactId>consumers</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>logback</module>
    <module>mapper-builder</module>
  </modules>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>full.phase</name>
          <value>test</value>
        </property>
      </activation>
      <modules>
        <module>boot3</module>
        <module>boot3-log4j2</module>
        <module>boot4</module>
        <module>boot4-log4j2</module>
        <module>jpms</module>
        <module>kotlin</module>
        <module>log4j2-lombok</module>
        <module>packages</module>
        <module>reload4j</module>
        <module>spring-xml</module>
        <module>stock-dozer</module>
        <module>web3</module>
        <module>web4</module>
        <module>web4-keep</module>
      </modules>
    </profile>
  </profiles>
</project>
