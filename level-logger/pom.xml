<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.levelled</groupId>
    <artifactId>levelled-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>level-logger</artifactId>
  <name>Levelled for Log4j 2</name>
  <description>Prints objects by level on Log4j 2, through SLF4J or Log4j's own API.</description>

  <properties>
    <disruptor.version>4.0.0</disruptor.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>level-slf4j</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
      <version>${log4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <version>${log4j.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j2-impl</artifactId>
      <version>${log4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-layout-template-json</artifactId>
      <version>${log4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.lmax</groupId>
      <artifactId>disruptor</artifactId>
      <version>${disruptor.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Log4j's classes carry annotations from jars that it does not bring. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- The stock provider is on the class path too, for comparison. -->
            <slf4j.provider>dev.levelled.log4j.LevelledServiceProvider</slf4j.provider>
            <slf4j.internal.verbosity>WARN</slf4j.internal.verbosity>
            <!-- Small, so that they start quickly and fill up. -->
            <log4j2.asyncLoggerRingBufferSize>128</log4j2.asyncLoggerRingBufferSize>
            <log4j2.asyncLoggerConfigRingBufferSize>128</log4j2.asyncLoggerConfigRingBufferSize>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The mode that Log4j picks in a web application. -->
          <execution>
            <id>without-thread-locals</id>
            <phase>${full.phase}</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <excludedGroups>garbage-free</excludedGroups>
              <reportNameSuffix>without-thread-locals</reportNameSuffix>
              <systemPropertyVariables>
                <log4j2.enableThreadlocals>false</log4j2.enableThreadlocals>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>old-log4j</id>
            <phase>${full.phase}</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>Log4jApiTest,MaskingStageTest</test>
              <excludedGroups>garbage-free</excludedGroups>
              <reportNameSuffix>old-log4j</reportNameSuffix>
              <classpathDependencyExcludes>org.apache.logging.log4j:*,com.lmax:*</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.logging.log4j</groupId>
                  <artifactId>log4j-core</artifactId>
                  <version>2.20.0</version>
                </dependency>
                <dependency>
                  <groupId>org.apache.logging.log4j</groupId>
                  <artifactId>log4j-layout-template-json</artifactId>
                  <version>2.20.0</version>
                </dependency>
                <dependency>
                  <groupId>com.lmax</groupId>
                  <artifactId>disruptor</artifactId>
                  <version>3.4.4</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
