<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <Console name="stderr" target="SYSTEM_ERR" follow="true">
      <PatternLayout pattern="%-5level %logger{1} - %message%n"/>
    </Console>
    <Console name="tour" target="SYSTEM_OUT" follow="true">
      <PatternLayout pattern="  %-8level%message%n"/>
    </Console>
    <Console name="json" target="SYSTEM_ERR" follow="true">
      <JsonTemplateLayout>
        <eventTemplate>
          {
            "level": {"$resolver": "level", "field": "name"},
            "message": {"$resolver": "message", "stringified": true},
            "context": {"$resolver": "mdc", "flatten": true}
          }
        </eventTemplate>
      </JsonTemplateLayout>
    </Console>
  </Appenders>
  <Loggers>
    <!-- The sample logs at the one level that it is asked for. -->
    <Logger name="dev.levelled.sample" level="trace"/>
    <Logger name="dev.levelled.sample.Tour" level="info" additivity="false">
      <AppenderRef ref="tour"/>
    </Logger>
    <Logger name="json" level="trace" additivity="false">
      <AppenderRef ref="json"/>
    </Logger>
    <Root level="warn">
      <AppenderRef ref="stderr"/>
    </Root>
  </Loggers>
</Configuration>
