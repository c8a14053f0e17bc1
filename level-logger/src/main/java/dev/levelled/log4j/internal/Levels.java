package dev.levelled.log4j.internal;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;

/** Translates between SLF4J's levels and Log4j's. */
public final class Levels {
  private Levels() {}

  /** The Log4j level of the same name. */
  // The JIT folds these comparisons away, as it cannot a switch on an enum. They are split so that
  // each method is small enough to be inlined wherever it is called.
  public static Level toLog4j(org.slf4j.event.Level level) {
    if (level == org.slf4j.event.Level.DEBUG) {
      return Level.DEBUG;
    }
    return level == org.slf4j.event.Level.TRACE ? Level.TRACE : infoOrAbove(level);
  }

  private static Level infoOrAbove(org.slf4j.event.Level level) {
    if (level == org.slf4j.event.Level.INFO) {
      return Level.INFO;
    }
    return level == org.slf4j.event.Level.WARN ? Level.WARN : Level.ERROR;
  }

  /** Whether the logger's level alone lets {@code level} through. No filter is asked. */
  public static boolean passes(org.slf4j.event.Level level, Logger logger) {
    return logger.getLevel().isLessSpecificThan(toLog4j(level));
  }

  /** The most verbose of SLF4J's levels that {@code level}, perhaps a custom one, includes. */
  public static org.slf4j.event.Level toSlf4j(Level level) {
    return switch (level.getStandardLevel()) {
      case ALL, TRACE -> org.slf4j.event.Level.TRACE;
      case DEBUG -> org.slf4j.event.Level.DEBUG;
      case INFO -> org.slf4j.event.Level.INFO;
      case WARN -> org.slf4j.event.Level.WARN;
      case ERROR, FATAL, OFF -> org.slf4j.event.Level.ERROR;
    };
  }
}
