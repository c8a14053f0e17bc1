<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.levelled</groupId>
    <artifactId>levelled-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>levelled-bom</artifactId>
  <name>Levelled BOM</name>
  <description>One version for every Levelled module.</description>
  <packaging>pom</packaging>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-tostring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-slf4j</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-logger</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-logback</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>level-logstash</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>mapper-converters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>mapper-compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>mapper-snapshot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>mapper-migration</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.levelled</groupId>
        <artifactId>levelled-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
