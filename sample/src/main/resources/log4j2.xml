<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <Console name="stderr" target="SYSTEM_ERR" follow="true">
      <PatternLayout pattern="%-5level %logger{1} - %message%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <!-- The sample logs at the one level that it is asked for. -->
    <Logger name="dev.levelled.sample" level="trace"/>
    <Root level="warn">
      <AppenderRef ref="stderr"/>
    </Root>
  </Loggers>
</Configuration>
