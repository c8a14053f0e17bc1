package dev.levelled.benchmarks.logging;

import dev.levelled.log4j.LevelledServiceProvider;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.slf4j.SLF4JServiceProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** level-logger and log4j-slf4j2-impl, onto the same Log4j. */
final class Log4jPair implements Pair {
  static final Pair INSTANCE = new Log4jPair();

  private final SLF4JServiceProvider stock = new SLF4JServiceProvider();
  private final LoggerConfig root;

  private Log4jPair() {
    Pair.choose(LevelledServiceProvider.class);
    var builder = ConfigurationBuilderFactory.newConfigurationBuilder();
    builder.add(
        builder
            .newAppender("file", "File")
            .addAttribute("fileName", DISCARDED)
            .addAttribute("immediateFlush", false)
            .add(builder.newLayout("PatternLayout").addAttribute("pattern", PATTERN)));
    builder.add(builder.newLogger(BackEnd.QUIET, Level.INFO));
    builder.add(builder.newRootLogger(Level.TRACE).add(builder.newAppenderRef("file")));
    root = Configurator.initialize(builder.build(false)).getConfiguration().getRootLogger();
    stock.initialize();
  }

  @Override
  public Logger stock(String name) {
    return stock.getLoggerFactory().getLogger(name);
  }

  @Override
  public Logger levelled(String name) {
    return LoggerFactory.getLogger(name);
  }

  @Override
  public List<String> linesOf(Runnable statements) {
    List<String> lines = new ArrayList<>();
    Appender witness =
        new AbstractAppender("witness", null, null, false, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            lines.add(event.getLevel() + " " + event.getMessage().getFormattedMessage());
          }
        };
    witness.start();
    root.addAppender(witness, null, null);
    statements.run();
    root.removeAppender(witness.getName());
    return lines;
  }
}
