package dev.levelled.slf4j;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;

/** Calls a logger that cannot be told its caller, through its method for each level. */
final class PlainCalls {
  private PlainCalls() {}

  static void log(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    if (arguments == null) {
      text(logger, level, marker, format, thrown);
    } else if (thrown == null) {
      formatted(logger, level, marker, format, arguments);
    } else {
      @Nullable Object[] withThrown =
          Arrays.copyOf(arguments, arguments.length + 1, Object[].class);
      withThrown[arguments.length] = thrown;
      formatted(logger, level, marker, format, withThrown);
    }
  }

  private static void text(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable String text,
      @Nullable Throwable thrown) {
    switch (level) {
      case ERROR -> logger.error(marker, text, thrown);
      case WARN -> logger.warn(marker, text, thrown);
      case INFO -> logger.info(marker, text, thrown);
      case DEBUG -> logger.debug(marker, text, thrown);
      case TRACE -> logger.trace(marker, text, thrown);
    }
  }

  private static void formatted(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object[] arguments) {
    switch (level) {
      case ERROR -> logger.error(marker, format, arguments);
      case WARN -> logger.warn(marker, format, arguments);
      case INFO -> logger.info(marker, format, arguments);
      case DEBUG -> logger.debug(marker, format, arguments);
      case TRACE -> logger.trace(marker, format, arguments);
    }
  }
}
