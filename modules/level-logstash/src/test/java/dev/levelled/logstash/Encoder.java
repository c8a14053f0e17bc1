package dev.levelled.logstash;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The encoder that the build has chosen, writing nothing but the message and its fields. */
record Encoder(LoggerContext context, Path file) {
  static final boolean IS_9 = System.getProperty("expected.encoder").equals("9");

  /** The line of the manual that turns masking on for this version. */
  static final String DECORATOR = lineOfTheManual(IS_9 ? "<decorator " : "<jsonFactoryDecorator ");

  static Encoder start(LoggerContext context, Path folder, String settings, String appender)
      throws IOException, JoranException {
    Path file = Files.createTempFile(folder, "encoder", ".log");
    String xml =
        """
        <configuration>
          <appender name='file' class='ch.qos.logback.core.FileAppender'>
            <file>%s</file>
            <encoder class='net.logstash.logback.encoder.LogstashEncoder'>
              %s
              <includeTags>false</includeTags>
              <fieldNames>
                <timestamp>[ignore]</timestamp><version>[ignore]</version><thread>[ignore]</thread>
                <level>[ignore]</level><levelValue>[ignore]</levelValue><logger>[ignore]</logger>
              </fieldNames>
            </encoder>
          </appender>
          <appender name='async' class='ch.qos.logback.classic.AsyncAppender'>
            <discardingThreshold>0</discardingThreshold><maxFlushTime>0</maxFlushTime>
            <appender-ref ref='file'/>
          </appender>
          <root level='debug'><appender-ref ref='%s'/></root>
        </configuration>
        """
            .formatted(file, settings, appender);
    context.reset();
    JoranConfigurator configurator = new JoranConfigurator();
    configurator.setContext(context);
    configurator.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    return new Encoder(context, file);
  }

  /** Closes the appenders, and returns their lines with single quotes in place of double ones. */
  List<String> finish() throws IOException {
    context.reset();
    return Files.readAllLines(file).stream().map(line -> line.replace('"', '\'')).toList();
  }

  static String lineOfTheManual(String start) {
    try {
      return Files.readAllLines(Path.of("../../docs/json-logs.md")).stream()
          .map(String::strip)
          .filter(line -> line.startsWith(start))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
