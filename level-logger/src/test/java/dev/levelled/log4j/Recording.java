package dev.levelled.log4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.NullConfiguration;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;

/** Real Log4j, configured by XML, writing to a file through the appender named {@code file}. */
record Recording(LoggerContext context, Path file) {
  static final String ROOT =
      "<Loggers><Root level='info'><AppenderRef ref='file'/></Root></Loggers>";

  static Recording start(Path folder, String layout, String appenders, String rest)
      throws IOException {
    return start((LoggerContext) LogManager.getContext(false), folder, layout, appenders, rest);
  }

  static Recording start(
      LoggerContext context, Path folder, String layout, String appenders, String rest)
      throws IOException {
    Path file = Files.createTempFile(folder, "recording", ".log");
    String xml =
        "<Configuration status='off'><Appenders><File name='file' fileName='%s'>%s</File>%s</Appenders>%s</Configuration>"
            .formatted(file, layout, appenders, rest);
    ConfigurationSource source =
        new ConfigurationSource(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    context.start(new XmlConfiguration(context, source));
    ThreadContext.clearAll();
    return new Recording(context, file);
  }

  static String pattern(String pattern) {
    return "<PatternLayout charset='UTF-8' pattern='" + pattern + "%n'/>";
  }

  /** Drains and closes the appenders, and returns what they wrote. */
  List<String> finish() throws IOException {
    if (!context.equals(LogManager.getContext(false))) {
      context.stop(); // Drains the queue of the asynchronous loggers.
    }
    context.setConfiguration(new NullConfiguration());
    return Files.readAllLines(file);
  }
}
