package dev.levelled.log4j.internal.slf4j;

import dev.levelled.log4j.internal.Levels;
import dev.levelled.log4j.internal.StatementContext;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.LevelledLogger;
import dev.levelled.slf4j.internal.settings.Style;
import java.io.Serializable;
import java.util.List;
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
 *
 * <p>The class is public because SLF4J replays the statements of its start-up by reflection.
 */
public final class Log4jLogger extends LevelledLogger implements LoggingEventAware, Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final transient ExtendedLogger logger;
  private final transient Messages messages;
  private final transient UnfilteredLogger unfiltered;

  /** Logs to {@code logger}, under the name that SLF4J was asked for. */
  public Log4jLogger(String name, ExtendedLogger logger) {
    this.name = name;
    this.logger = logger;
    this.messages = new Messages(name, logger);
    this.unfiltered = new UnfilteredLogger(logger);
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
    if (isEnabled(level, marker, format, arguments, thrown)) {
      Message message = messages.ofBridge(level, format, arguments);
      send(level, marker, boundary, message, thrown != null ? thrown : message.getThrowable());
    }
  }

  /** The end of a fluent statement. Log4j has no key-values, so they go into its context map. */
  @Override
  public void log(LoggingEvent event) {
    List<KeyValuePair> pairs = event.getKeyValuePairs();
    if (pairs != null && !pairs.isEmpty()) {
      logWithKeyValues(event, pairs);
    } else if (isEnabled(event)) {
      send(event);
    }
  }

  /**
   * A filter may decide by the context map, so the key-values go in before it is asked. Below the
   * logger's level, the levelled ones wait until a filter has accepted the statement.
   */
  private void logWithKeyValues(LoggingEvent event, List<KeyValuePair> pairs) {
    Style style = messages.style(event.getLevel());
    try (StatementContext context = new StatementContext()) {
      if (Levels.passes(event.getLevel(), logger)) {
        pairs.forEach(pair -> context.put(pair, style));
        if (isEnabled(event)) {
          send(event);
        }
      } else {
        pairs.stream()
            .filter(pair -> !KeyValues.isLevelled(pair))
            .forEach(pair -> context.put(pair, style));
        if (isEnabled(event)) {
          pairs.stream().filter(KeyValues::isLevelled).forEach(pair -> context.put(pair, style));
          send(event);
        }
      }
    }
  }

  private boolean isEnabled(LoggingEvent event) {
    return isEnabled(
        event.getLevel(),
        lastOf(event.getMarkers()),
        event.getMessage(),
        argumentsOf(event),
        event.getThrowable());
  }

  /** Log4j can show its filters either arguments or an exception. */
  private boolean isEnabled(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    return (thrown != null && (arguments == null || arguments.length == 0))
        ? logger.isEnabled(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), format, thrown)
        : isEnabled(level, marker, format, arguments);
  }

  private boolean isEnabled(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments) {
    return logger.isEnabled(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), format, arguments);
  }

  private void send(LoggingEvent event) {
    String boundary = event.getCallerBoundary();
    send(
        event.getLevel(),
        lastOf(event.getMarkers()),
        boundary == null ? Log4jLogger.class.getName() : boundary,
        messages.ofMany(event.getLevel(), event.getMessage(), argumentsOf(event)),
        event.getThrowable());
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
    unfiltered.log(Levels.toLog4j(level), Log4jMarkers.toLog4j(marker), boundary, message, thrown);
  }

  private static Object[] argumentsOf(LoggingEvent event) {
    Object[] arguments = event.getArgumentArray();
    return arguments == null ? new Object[0] : arguments;
  }

  /** A Log4j event has one marker. */
  private static @Nullable Marker lastOf(@Nullable List<Marker> markers) {
    return markers == null || markers.isEmpty() ? null : markers.get(markers.size() - 1);
  }

  private Object readResolve() {
    return LoggerFactory.getLogger(name);
  }
}
