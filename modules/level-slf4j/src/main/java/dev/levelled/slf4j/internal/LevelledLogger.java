package dev.levelled.slf4j.internal;

import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.spi.LocationAwareLogger;

/**
 * Funnels SLF4J's sixty methods into one for each shape of call. SLF4J's own {@code AbstractLogger}
 * would make an array for every statement, and hide the arguments from the back end's filters.
 */
public abstract class LevelledLogger implements LocationAwareLogger {
  /** The class whose caller a back end should report. */
  protected static final String BOUNDARY = LevelledLogger.class.getName();

  /** For the back ends. */
  protected LevelledLogger() {}

  /** Whether a statement with this level and marker may be logged. */
  protected abstract boolean isEnabled(Level level, @Nullable Marker marker);

  /** Logs a message without placeholders, if it is enabled. */
  protected abstract void logText(
      Level level, @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown);

  /** Logs a message with one argument, if it is enabled. */
  protected abstract void logOne(
      Level level, @Nullable Marker marker, @Nullable String format, @Nullable Object argument);

  /** Logs a message with two arguments, if it is enabled. */
  protected abstract void logTwo(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second);

  /** Logs a message with the caller's array of arguments, if it is enabled. */
  protected abstract void logMany(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments);

  /** Logs for a wrapper or bridge, whose class {@code boundary} names, if it is enabled. */
  protected abstract void log(
      Level level,
      @Nullable Marker marker,
      String boundary,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown);

  @Override
  public final void log(
      @Nullable Marker marker,
      String boundary,
      int level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    Level known =
        switch (level) {
          case TRACE_INT -> Level.TRACE;
          case DEBUG_INT -> Level.DEBUG;
          case INFO_INT -> Level.INFO;
          case WARN_INT -> Level.WARN;
          default -> Level.ERROR;
        };
    log(known, marker, boundary, format, arguments, thrown);
  }

  @Override
  public final boolean isEnabledForLevel(Level level) {
    return isEnabled(level, null);
  }

  @Override
  public final boolean isTraceEnabled() {
    return isEnabled(Level.TRACE, null);
  }

  @Override
  public final boolean isTraceEnabled(@Nullable Marker marker) {
    return isEnabled(Level.TRACE, marker);
  }

  @Override
  public final void trace(@Nullable String text) {
    logText(Level.TRACE, null, text, null);
  }

  @Override
  public final void trace(@Nullable String format, @Nullable Object argument) {
    logOne(Level.TRACE, null, format, argument);
  }

  @Override
  public final void trace(
      @Nullable String format, @Nullable Object first, @Nullable Object second) {
    logTwo(Level.TRACE, null, format, first, second);
  }

  @Override
  public final void trace(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.TRACE, null, format, arguments);
  }

  @Override
  public final void trace(@Nullable String text, @Nullable Throwable thrown) {
    logText(Level.TRACE, null, text, thrown);
  }

  @Override
  public final void trace(@Nullable Marker marker, @Nullable String text) {
    logText(Level.TRACE, marker, text, null);
  }

  @Override
  public final void trace(
      @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    logOne(Level.TRACE, marker, format, argument);
  }

  @Override
  public final void trace(
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    logTwo(Level.TRACE, marker, format, first, second);
  }

  @Override
  public final void trace(
      @Nullable Marker marker, @Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.TRACE, marker, format, arguments);
  }

  @Override
  public final void trace(
      @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    logText(Level.TRACE, marker, text, thrown);
  }

  @Override
  public final boolean isDebugEnabled() {
    return isEnabled(Level.DEBUG, null);
  }

  @Override
  public final boolean isDebugEnabled(@Nullable Marker marker) {
    return isEnabled(Level.DEBUG, marker);
  }

  @Override
  public final void debug(@Nullable String text) {
    logText(Level.DEBUG, null, text, null);
  }

  @Override
  public final void debug(@Nullable String format, @Nullable Object argument) {
    logOne(Level.DEBUG, null, format, argument);
  }

  @Override
  public final void debug(
      @Nullable String format, @Nullable Object first, @Nullable Object second) {
    logTwo(Level.DEBUG, null, format, first, second);
  }

  @Override
  public final void debug(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.DEBUG, null, format, arguments);
  }

  @Override
  public final void debug(@Nullable String text, @Nullable Throwable thrown) {
    logText(Level.DEBUG, null, text, thrown);
  }

  @Override
  public final void debug(@Nullable Marker marker, @Nullable String text) {
    logText(Level.DEBUG, marker, text, null);
  }

  @Override
  public final void debug(
      @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    logOne(Level.DEBUG, marker, format, argument);
  }

  @Override
  public final void debug(
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    logTwo(Level.DEBUG, marker, format, first, second);
  }

  @Override
  public final void debug(
      @Nullable Marker marker, @Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.DEBUG, marker, format, arguments);
  }

  @Override
  public final void debug(
      @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    logText(Level.DEBUG, marker, text, thrown);
  }

  @Override
  public final boolean isInfoEnabled() {
    return isEnabled(Level.INFO, null);
  }

  @Override
  public final boolean isInfoEnabled(@Nullable Marker marker) {
    return isEnabled(Level.INFO, marker);
  }

  @Override
  public final void info(@Nullable String text) {
    logText(Level.INFO, null, text, null);
  }

  @Override
  public final void info(@Nullable String format, @Nullable Object argument) {
    logOne(Level.INFO, null, format, argument);
  }

  @Override
  public final void info(@Nullable String format, @Nullable Object first, @Nullable Object second) {
    logTwo(Level.INFO, null, format, first, second);
  }

  @Override
  public final void info(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.INFO, null, format, arguments);
  }

  @Override
  public final void info(@Nullable String text, @Nullable Throwable thrown) {
    logText(Level.INFO, null, text, thrown);
  }

  @Override
  public final void info(@Nullable Marker marker, @Nullable String text) {
    logText(Level.INFO, marker, text, null);
  }

  @Override
  public final void info(
      @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    logOne(Level.INFO, marker, format, argument);
  }

  @Override
  public final void info(
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    logTwo(Level.INFO, marker, format, first, second);
  }

  @Override
  public final void info(
      @Nullable Marker marker, @Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.INFO, marker, format, arguments);
  }

  @Override
  public final void info(
      @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    logText(Level.INFO, marker, text, thrown);
  }

  @Override
  public final boolean isWarnEnabled() {
    return isEnabled(Level.WARN, null);
  }

  @Override
  public final boolean isWarnEnabled(@Nullable Marker marker) {
    return isEnabled(Level.WARN, marker);
  }

  @Override
  public final void warn(@Nullable String text) {
    logText(Level.WARN, null, text, null);
  }

  @Override
  public final void warn(@Nullable String format, @Nullable Object argument) {
    logOne(Level.WARN, null, format, argument);
  }

  @Override
  public final void warn(@Nullable String format, @Nullable Object first, @Nullable Object second) {
    logTwo(Level.WARN, null, format, first, second);
  }

  @Override
  public final void warn(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.WARN, null, format, arguments);
  }

  @Override
  public final void warn(@Nullable String text, @Nullable Throwable thrown) {
    logText(Level.WARN, null, text, thrown);
  }

  @Override
  public final void warn(@Nullable Marker marker, @Nullable String text) {
    logText(Level.WARN, marker, text, null);
  }

  @Override
  public final void warn(
      @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    logOne(Level.WARN, marker, format, argument);
  }

  @Override
  public final void warn(
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    logTwo(Level.WARN, marker, format, first, second);
  }

  @Override
  public final void warn(
      @Nullable Marker marker, @Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.WARN, marker, format, arguments);
  }

  @Override
  public final void warn(
      @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    logText(Level.WARN, marker, text, thrown);
  }

  @Override
  public final boolean isErrorEnabled() {
    return isEnabled(Level.ERROR, null);
  }

  @Override
  public final boolean isErrorEnabled(@Nullable Marker marker) {
    return isEnabled(Level.ERROR, marker);
  }

  @Override
  public final void error(@Nullable String text) {
    logText(Level.ERROR, null, text, null);
  }

  @Override
  public final void error(@Nullable String format, @Nullable Object argument) {
    logOne(Level.ERROR, null, format, argument);
  }

  @Override
  public final void error(
      @Nullable String format, @Nullable Object first, @Nullable Object second) {
    logTwo(Level.ERROR, null, format, first, second);
  }

  @Override
  public final void error(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.ERROR, null, format, arguments);
  }

  @Override
  public final void error(@Nullable String text, @Nullable Throwable thrown) {
    logText(Level.ERROR, null, text, thrown);
  }

  @Override
  public final void error(@Nullable Marker marker, @Nullable String text) {
    logText(Level.ERROR, marker, text, null);
  }

  @Override
  public final void error(
      @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    logOne(Level.ERROR, marker, format, argument);
  }

  @Override
  public final void error(
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    logTwo(Level.ERROR, marker, format, first, second);
  }

  @Override
  public final void error(
      @Nullable Marker marker, @Nullable String format, @Nullable Object @Nullable ... arguments) {
    logMany(Level.ERROR, marker, format, arguments);
  }

  @Override
  public final void error(
      @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    logText(Level.ERROR, marker, text, thrown);
  }
}
