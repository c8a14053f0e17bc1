<Configuration>
  <!-- A filter of the application's own, which accepts statements without asking later ones. -->
  <ThresholdFilter level="warn" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
  <Appenders>
    <File name="file" fileName="${sys:LOG_FILE}">
      <PatternLayout pattern="%level %class{1} %msg %X{errors}%n%ex"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
