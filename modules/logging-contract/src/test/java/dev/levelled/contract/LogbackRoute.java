package dev.levelled.contract;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** level-logback. */
final class LogbackRoute implements Route {
  private final LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
  private final Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);

  @Override
  public void start(Mode mode, Consumer<Event> events) {
    context.reset();
    Appender<ILoggingEvent> appender =
        new UnsynchronizedAppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            events.accept(toEvent(event, mode));
          }
        };
    appender.setContext(context);
    appender.start();
    if (mode == Mode.ASYNCHRONOUS) {
      AsyncAppender async = new AsyncAppender();
      async.setContext(context);
      async.setDiscardingThreshold(0);
      async.setMaxFlushTime(0);
      async.addAppender(appender);
      async.start();
      appender = async;
    }
    root.addAppender(appender);
    setRootLevel(Level.TRACE);
  }

  private static Event toEvent(ILoggingEvent event, Mode mode) {
    Map<String, String> keyValues = new HashMap<>();
    if (event.getKeyValuePairs() != null) {
      event.getKeyValuePairs().forEach(pair -> keyValues.put(pair.key, String.valueOf(pair.value)));
    }
    return new Event(
        event.getLevel().toString(),
        event.getFormattedMessage(),
        event.getArgumentArray() == null ? null : Arrays.asList(event.getArgumentArray()),
        keyValues,
        event.getMDCPropertyMap(),
        event.getThrowableProxy() instanceof ThrowableProxy proxy ? proxy.getThrowable() : null,
        mode == Mode.WITH_CALLER ? event.getCallerData()[0] : null);
  }

  @Override
  public void setRootLevel(Level level) {
    root.setLevel(ch.qos.logback.classic.Level.convertAnSLF4JLevel(level));
  }

  @Override
  public void stop() {
    context.reset();
  }
}
