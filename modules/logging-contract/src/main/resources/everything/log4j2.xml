<Configuration>
  <Appenders>
    <Console name="console">
      <PatternLayout pattern="%p %c %marker %C{1}.%M:%L %X %m %ex{1}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
