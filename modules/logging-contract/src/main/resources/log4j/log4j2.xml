<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%p %C{1} %m%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
