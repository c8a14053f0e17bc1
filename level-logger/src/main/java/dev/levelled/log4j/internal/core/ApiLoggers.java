package dev.levelled.log4j.internal.core;

import dev.levelled.log4j.internal.Levels;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;

/** Finds a Log4j logger, and the style of its statement, from the name that an event carries. */
final class ApiLoggers {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private ApiLoggers() {}

  static Style style(String loggerName, Level level) {
    if (!STARTED.get() && !STARTED.getAndSet(true)) {
      Tuning.shared().backEndStarted(); // The application may never ask SLF4J for a logger.
    }
    Settings settings = Tuning.shared().settings();
    Logger logger = settings.followsLogger() ? find(loggerName) : null;
    return settings.style(
        loggerName.isEmpty() ? org.slf4j.Logger.ROOT_LOGGER_NAME : loggerName,
        Levels.toSlf4j(level),
        Levels.toSlf4j(logger == null ? level : logger.getLevel()),
        ThreadContext.get(Settings.MDC_KEY));
  }

  /** The logger in this class loader's context; null if that context has not been started. */
  static @Nullable Logger find(String loggerName) {
    ClassLoader loader = ApiLoggers.class.getClassLoader();
    return LogManager.getFactory().hasContext(ApiLoggers.class.getName(), loader, false)
        ? LogManager.getContext(loader, false).getLogger(loggerName)
        : null;
  }
}
