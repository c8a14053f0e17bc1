package dev.levelled.logback.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** SLF4J's own Logback, reloaded from XML, writing to a file by the appender named {@code file}. */
record Recording(Path file) {
  static final LoggerContext CONTEXT = (LoggerContext) LoggerFactory.getILoggerFactory();
  static final String ROOT = "<root level='info'><appender-ref ref='file'/></root>";

  static Recording start(Path folder, String encoder, String rest)
      throws IOException, JoranException {
    CONTEXT.reset();
    return configure(folder, encoder, rest);
  }

  static Recording configure(Path folder, String encoder, String rest)
      throws IOException, JoranException {
    Path file = Files.createTempFile(folder, "recording", ".log");
    String xml =
        "<configuration><appender name='file' class='ch.qos.logback.core.FileAppender'><file>%s</file>%s</appender>%s</configuration>"
            .formatted(file, encoder, rest);
    JoranConfigurator configurator = new JoranConfigurator();
    configurator.setContext(CONTEXT);
    configurator.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    return new Recording(file);
  }

  static String pattern(String pattern) {
    return "<encoder><pattern>" + pattern + "%n</pattern></encoder>";
  }

  /** Drains and closes the appenders, and returns what they wrote. */
  List<String> finish() throws IOException {
    CONTEXT.reset();
    return Files.readAllLines(file);
  }
}
