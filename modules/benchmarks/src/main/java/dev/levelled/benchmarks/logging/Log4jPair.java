package dev.levelled.benchmarks.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.log4j.LevelledServiceProvider;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.impl.ReusableLogEventFactory;
import org.apache.logging.slf4j.Log4jLogger;
import org.apache.logging.slf4j.Log4jMarkerFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** level-logger on Log4j's own context, and log4j-slf4j2-impl on a bare one. */
final class Log4jPair implements Pair {
  static final Pair INSTANCE = new Log4jPair();

  private static final String TEMPLATE =
      """
      {"@timestamp": {"$resolver": "timestamp"},
       "level": {"$resolver": "level", "field": "name"},
       "thread_name": {"$resolver": "thread", "field": "name"},
       "logger_name": {"$resolver": "logger", "field": "name"},
       "message": {"$resolver": "message", "stringified": true},
       "context": {"$resolver": "mdc", "flatten": true}}
      """;

  private final LoggerContext stock = new LoggerContext("stock");
  private final LoggerContext levelled;
  private boolean json;

  private Log4jPair() {
    Pair.choose(LevelledServiceProvider.class);
    levelled = Configurator.initialize(configuration("PatternLayout", "pattern", PATTERN));
    configureStock(configuration("PatternLayout", "pattern", PATTERN));
  }

  private static Configuration configuration(String layout, String attribute, String value) {
    var builder = ConfigurationBuilderFactory.newConfigurationBuilder();
    builder.add(
        builder
            .newAppender("file", "File")
            .addAttribute("fileName", DISCARDED)
            .addAttribute("immediateFlush", false)
            .add(builder.newLayout(layout).addAttribute(attribute, value)));
    builder.add(builder.newLogger(BackEnd.QUIET, Level.INFO));
    builder.add(builder.newRootLogger(Level.TRACE).add(builder.newAppenderRef("file")));
    return builder.build(false);
  }

  /** level-logger hooks into every context's event factory, so this one gets Log4j's own back. */
  private void configureStock(Configuration configuration) {
    stock.start(configuration);
    for (LoggerConfig each : configuration.getLoggers().values()) {
      each.setLogEventFactory(new ReusableLogEventFactory());
    }
  }

  @Override
  public void useJson() {
    json = true;
    levelled.start(configuration("JsonTemplateLayout", "eventTemplate", TEMPLATE));
    configureStock(configuration("JsonTemplateLayout", "eventTemplate", TEMPLATE));
  }

  @Override
  public Logger stock(String name) {
    return new Log4jLogger(new Log4jMarkerFactory(), stock.getLogger(name), name);
  }

  @Override
  public Logger levelled(String name) {
    return LoggerFactory.getLogger(name);
  }

  @Override
  public List<String> linesOf(Runnable statements) {
    List<String> lines = new ArrayList<>();
    Appender file = levelled.getConfiguration().getAppender("file");
    Appender witness =
        new AbstractAppender("witness", null, null, false, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            lines.add(
                json
                    ? new String(file.getLayout().toByteArray(event), UTF_8)
                    : event.getLevel() + " " + event.getMessage().getFormattedMessage());
          }
        };
    witness.start();
    List<LoggerConfig> roots =
        List.of(
            stock.getConfiguration().getRootLogger(), levelled.getConfiguration().getRootLogger());
    roots.forEach(root -> root.addAppender(witness, null, null));
    statements.run();
    roots.forEach(root -> root.removeAppender(witness.getName()));
    return lines;
  }
}
