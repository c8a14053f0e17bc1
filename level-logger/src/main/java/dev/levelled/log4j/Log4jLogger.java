package dev.levelled.log4j;

import dev.levelled.slf4j.internal.LevelledLogger;
import java.io.Serializable;
import java.util.List;
import org.apache.logging.log4j.CloseableThreadContext;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.event.Level;
import org.slf4j.event.LoggingEvent;
import org.slf4j.spi.LoggingEventAware;

/**
 * An SLF4J logger on a Log4j one. Log4j's filters are asked once, with the statement as it was
 * written, and nothing is looked into until they have let it through.
 */
final class Log4jLogger extends LevelledLogger implements LoggingEventAware, Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final transient ExtendedLogger logger;
  private final transient Messages messages;
  private final transient Outlet outlet;

  Log4jLogger(String name, ExtendedLogger logger) {
    this.name = name;
    this.logger = logger;
    this.messages = new Messages(name, logger);
    this.outlet = new Outlet(logger);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  protected boolean isEnabled(Level level, @Nullable Marker marker) {
    return logger.isEnabled(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), null);
  }

  @Override
  protected void logText(
      Level level, @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    if (thrown == null) {
      logger.logIfEnabled(BOUNDARY, Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), text);
    } else {
      logger.logIfEnabled(
          BOUNDARY, Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), text, thrown);
    }
  }

  @Override
  protected void logOne(
      Level level, @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    if (logger.isEnabled(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), format, argument)) {
      send(level, marker, messages.ofOne(level, format, argument));
    }
  }

  @Override
  protected void logTwo(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    if (logger.isEnabled(
        Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), format, first, second)) {
      send(level, marker, messages.ofTwo(level, format, first, second));
    }
  }

  @Override
  protected void logMany(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments) {
    if (isEnabled(level, marker, format, arguments)) {
      send(level, marker, messages.ofMany(level, format, arguments));
    }
  }

  @Override
  protected void log(
      Level level,
      @Nullable Marker marker,
      String boundary,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    if (isEnabled(level, marker, format, arguments)) {
      Message message = messages.ofBridge(level, format, arguments);
      send(level, marker, boundary, message, thrown != null ? thrown : message.getThrowable());
    }
  }

  /** The end of a fluent statement. Log4j has no key-values, so they go into its context map. */
  @Override
  @SuppressWarnings("try")
  public void log(LoggingEvent event) {
    Level level = event.getLevel();
    Marker marker = lastOf(event.getMarkers());
    List<KeyValuePair> pairs = event.getKeyValuePairs();
    if (pairs == null || pairs.isEmpty()) {
      log(event, marker);
    } else if (Levels.passes(level, logger) || isEnabled(level, marker)) {
      try (var unused = CloseableThreadContext.putAll(messages.contextOf(level, pairs))) {
        log(event, marker);
      }
    }
  }

  private void log(LoggingEvent event, @Nullable Marker marker) {
    Level level = event.getLevel();
    Object[] given = event.getArgumentArray();
    Object[] arguments = given == null ? new Object[0] : given;
    if (isEnabled(level, marker, event.getMessage(), arguments)) {
      String boundary = event.getCallerBoundary();
      Message message = messages.ofMany(level, event.getMessage(), arguments);
      send(
          level,
          marker,
          boundary == null ? Log4jLogger.class.getName() : boundary,
          message,
          event.getThrowable());
    }
  }

  private boolean isEnabled(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments) {
    return logger.isEnabled(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), format, arguments);
  }

  private void send(Level level, @Nullable Marker marker, Message message) {
    send(level, marker, BOUNDARY, message, message.getThrowable());
  }

  private void send(
      Level level,
      @Nullable Marker marker,
      String boundary,
      Message message,
      @Nullable Throwable thrown) {
    outlet.log(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), boundary, message, thrown);
  }

  /** A Log4j event has one marker. */
  private static @Nullable Marker lastOf(@Nullable List<Marker> markers) {
    return markers == null || markers.isEmpty() ? null : markers.get(markers.size() - 1);
  }

  private Object readResolve() {
    return LoggerFactory.getLogger(name);
  }
}
