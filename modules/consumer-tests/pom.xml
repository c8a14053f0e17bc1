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

  <artifactId>consumer-tests</artifactId>
  <description>Real Maven builds against the packaged jars.</description>

  <properties>
    <kotlin.version>2.4.21</kotlin.version>
    <kotlin-gradle.version>2.3.21</kotlin-gradle.version>

    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <!-- Its check warns that there are no main classes. -->
    <maven.compiler.useIncrementalCompilation>false</maven.compiler.useIncrementalCompilation>

    <!-- Each of Maven's three ways to skip tests skips the builds too. -->
    <maven.test.skip>false</maven.test.skip>
    <skipTests>${maven.test.skip}</skipTests>
    <skipITs>${skipTests}</skipITs>
  </properties>

  <!-- These are installed into the consumer builds' own repository. -->
  <dependencies>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>levelled-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>level-tostring</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>level-logger</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.levelled</groupId>
      <artifactId>levelled-spring-boot-starter</artifactId>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <skipInstallation>${skipITs}</skipInstallation>
          <skipInvocation>${skipITs}</skipInvocation>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <pomIncludes>
            <pomInclude>pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <goals>
            <goal>--no-transfer-progress</goal>
            <goal>--fail-at-end</goal>
            <!-- The tests read the log, whose lines would otherwise mix. -->
            <goal>--threads=1</goal>
            <goal>package</goal>
            <goal>org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies</goal>
          </goals>
          <properties>
            <includeScope>runtime</includeScope>
            <full.phase>${full.phase}</full.phase>
          </properties>
        </configuration>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <!-- The invoker fills in the versions of POMs only. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>gradle-builds</id>
            <phase>integration-test</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/it/gradle</outputDirectory>
              <overwrite>true</overwrite>
              <useDefaultDelimiters>false</useDefaultDelimiters>
              <delimiters>
                <delimiter>@</delimiter>
              </delimiters>
              <resources>
                <resource>
                  <directory>src/it/gradle</directory>
                  <filtering>true</filtering>
                  <includes>
                    <include>**/*.kts</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- For FromDozerIT, which runs Maven itself. -->
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <localRepository>${settings.localRepository}</localRepository>
            <project.version>${project.version}</project.version>
            <junit.version>${junit.version}</junit.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
