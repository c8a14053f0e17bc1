package dev.levelled.contract;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.appender.AsyncAppender;
import org.apache.logging.log4j.core.config.AppenderRef;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.NullConfiguration;
import org.apache.logging.log4j.core.config.Property;
import org.slf4j.event.Level;

/** level-logger. */
final class Log4jRoute implements Route {
  private final LoggerContext context = (LoggerContext) LogManager.getContext(false);

  @Override
  public void start(Mode mode, Consumer<Event> events) {
    Appender appender =
        new AbstractAppender("events", null, null, false, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            Object[] arguments = event.getMessage().getParameters();
            events.accept(
                new Event(
                    event.getLevel().name(),
                    event.getMessage().getFormattedMessage(),
                    arguments == null ? null : Arrays.asList(arguments),
                    event.getContextData().toMap(),
                    event.getContextData().toMap(),
                    event.getThrown(),
                    mode == Mode.WITH_CALLER ? event.getSource() : null));
          }
        };
    Configuration configuration = new NullConfiguration();
    configuration.addAppender(appender);
    if (mode == Mode.ASYNCHRONOUS) {
      appender =
          AsyncAppender.newBuilder()
              .setName("async")
              .setConfiguration(configuration)
              .setAppenderRefs(
                  new AppenderRef[] {AppenderRef.createAppenderRef("events", null, null)})
              .build();
      configuration.addAppender(appender);
    }
    context.setConfiguration(configuration);
    configuration
        .getRootLogger()
        .getAppenders()
        .keySet()
        .forEach(configuration.getRootLogger()::removeAppender);
    configuration.getRootLogger().addAppender(appender, null, null);
    setRootLevel(Level.TRACE);
  }

  @Override
  public void setRootLevel(Level level) {
    context
        .getConfiguration()
        .getRootLogger()
        .setLevel(org.apache.logging.log4j.Level.valueOf(level.name()));
    context.updateLoggers();
  }

  @Override
  public void stop() {
    context.setConfiguration(new NullConfiguration());
  }
}
