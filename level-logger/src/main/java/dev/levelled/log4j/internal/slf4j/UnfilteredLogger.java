package dev.levelled.log4j.internal.slf4j;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.spi.AbstractLogger;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.ExtendedLoggerWrapper;
import org.apache.logging.log4j.util.StackLocatorUtil;
import org.jspecify.annotations.Nullable;

/**
 * Logs a message that has passed the filters, without asking them again.
 *
 * <p>Log4j's method for that takes the caller's location, which is costly to find. Only the
 * protected {@code requiresLocation()} says whether a layout needs it. Where reflection cannot call
 * that, as on the module path, Log4j's own wrapper is used, which gives the same result more
 * slowly.
 */
final class UnfilteredLogger {
  private static final @Nullable MethodHandle REQUIRES_LOCATION = findRequiresLocation();

  private final ExtendedLogger logger;

  UnfilteredLogger(ExtendedLogger logger) {
    this.logger =
        REQUIRES_LOCATION != null && logger instanceof AbstractLogger
            ? logger
            : new ExtendedLoggerWrapper(logger, logger.getName(), logger.getMessageFactory());
  }

  void log(
      Level level,
      @Nullable Marker marker,
      String boundary,
      Message message,
      @Nullable Throwable thrown) {
    StackTraceElement location =
        requiresLocation() ? StackLocatorUtil.calcLocation(boundary) : null;
    logger.logMessage(level, marker, boundary, location, message, thrown);
  }

  private boolean requiresLocation() {
    try {
      return REQUIRES_LOCATION != null
          && (boolean) REQUIRES_LOCATION.invokeExact((AbstractLogger) logger);
    } catch (Throwable failure) {
      return true;
    }
  }

  private static @Nullable MethodHandle findRequiresLocation() {
    try {
      Method method = AbstractLogger.class.getDeclaredMethod("requiresLocation");
      return method.trySetAccessible() ? MethodHandles.lookup().unreflect(method) : null;
    } catch (ReflectiveOperationException | SecurityException e) {
      return null;
    }
  }
}
