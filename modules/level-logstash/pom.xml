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

  <artifactId>level-logstash</artifactId>
  <name>Levelled for logstash-logback-encoder</name>
  <description>Masks and bounds annotated objects in logstash-logback-encoder's JSON.</description>

  <properties>
    <encoder9.version>9.0</encoder9.version>
    <encoder8.version>8.1</encoder8.version>
    <jackson2.version>2.20.1</jackson2.version>
    <encoder8.decorator>${project.build.directory}/encoder-8</encoder8.decorator>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>level-logback</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.logstash.logback</groupId>
      <artifactId>logstash-logback-encoder</artifactId>
      <version>${encoder9.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson2.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>level-tostring</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Maven allows one version of the encoder, and 9 dropped the interface of 8's decorators. It is not packaged. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.logstash.logback</groupId>
                  <artifactId>logstash-logback-encoder</artifactId>
                  <version>${encoder8.version}</version>
                  <includes>net/logstash/logback/decorate/JsonFactoryDecorator.class</includes>
                  <outputDirectory>${encoder8.decorator}</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- The encoder is an automatic module. -->
            <arg>-Xlint:-requires-automatic</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--patch-module=logstash.logback.encoder=${encoder8.decorator}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.levelled</groupId>
                  <artifactId>level-tostring</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <additionalOption>--patch-module 'logstash.logback.encoder=${encoder8.decorator}'</additionalOption>
          </additionalOptions>
        </configuration>
      </plugin>
      <!-- Each encoder runs without the other's Jackson. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <classpathDependencyExcludes>com.fasterxml.jackson.core:jackson-databind,com.fasterxml.jackson.core:jackson-core</classpathDependencyExcludes>
              <systemPropertyVariables>
                <expected.encoder>9</expected.encoder>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>encoder-8</id>
            <phase>${full.phase}</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>encoder-8</reportNameSuffix>
              <classpathDependencyExcludes>net.logstash.logback:*,tools.jackson.core:*</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>net.logstash.logback</groupId>
                  <artifactId>logstash-logback-encoder</artifactId>
                  <version>${encoder8.version}</version>
                  <exclusions>
                    <exclusion>
                      <groupId>*</groupId>
                      <artifactId>*</artifactId>
                    </exclusion>
                  </exclusions>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <expected.encoder>8</expected.encoder>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
