package dev.levelled.log4j.internal.core;

import java.net.URI;
import java.util.Collection;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.async.AsyncLogger;
import org.apache.logging.log4j.core.async.AsyncLoggerContext;
import org.apache.logging.log4j.message.AbstractMessageFactory;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.util.StackLocatorUtil;
import org.jspecify.annotations.Nullable;

/**
 * An asynchronous context whose loggers level and mask a statement before they queue it. Log4j's
 * own {@link AsyncLogger} uses no event factory and cannot be extended, so each gets a logger in
 * front of it.
 */
final class LevelledAsyncContext extends AsyncLoggerContext {
  /**
   * Log4j keeps a logger for each name and message factory, and reconfigures those that it keeps.
   * The loggers that queue are kept under this factory, which is never asked for a message.
   */
  private static final MessageFactory QUEUEING =
      new AbstractMessageFactory() {
        private static final long serialVersionUID = 1L;

        @Override
        public Message newMessage(String format, Object... parameters) {
          return new ParameterizedMessage(format, parameters);
        }
      };

  LevelledAsyncContext(String name, @Nullable URI configuration) {
    super(name, null, configuration);
  }

  @Override
  protected Logger newInstance(LoggerContext context, String name, MessageFactory factory) {
    return QUEUEING.equals(factory)
        ? super.newInstance(context, name, factory)
        : new LevellingLogger(context, name, factory, (AsyncLogger) getLogger(name, QUEUEING));
  }

  @Override
  public Collection<Logger> getLoggers() {
    return super.getLoggers().stream().filter(LevellingLogger.class::isInstance).toList();
  }

  /** Filters and makes messages as any logger does, and leaves the queueing to another. */
  private static final class LevellingLogger extends Logger {
    private static final long serialVersionUID = 1L;

    private final transient LevelledEventFactory stage;

    LevellingLogger(LoggerContext context, String name, MessageFactory factory, AsyncLogger queue) {
      super(context, name, factory);
      stage =
          new LevelledEventFactory(
              (logger, marker, boundary, location, level, message, properties, thrown) -> {
                queue.log(level, marker, boundary, location, message, thrown);
                return null;
              });
    }

    @Override
    public void logMessage(
        String boundary,
        Level level,
        @Nullable Marker marker,
        Message message,
        @Nullable Throwable thrown) {
      StackTraceElement location =
          get().isIncludeLocation() ? StackLocatorUtil.calcLocation(boundary) : null;
      log(level, marker, boundary, location, message, thrown);
    }

    @Override
    protected void log(
        Level level,
        @Nullable Marker marker,
        String boundary,
        @Nullable StackTraceElement location,
        Message message,
        @Nullable Throwable thrown) {
      stage.createEvent(getName(), marker, boundary, location, level, message, null, thrown);
    }
  }
}
