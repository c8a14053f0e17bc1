package dev.levelled.log4j.internal.slf4j;

import dev.levelled.slf4j.internal.settings.Tuning;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.spi.AbstractLoggerAdapter;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.util.StackLocatorUtil;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;

/** Keeps one logger for each name and Log4j context, and forgets a context when it stops. */
public final class Log4jLoggers extends AbstractLoggerAdapter<Logger> implements ILoggerFactory {
  /** For the provider. */
  public Log4jLoggers() {}

  @Override
  protected Logger newLogger(String name, LoggerContext context) {
    if (getLoggersInContext(context).isEmpty()) {
      Tuning.shared().backEndStarted();
    }
    String log4jName = name.equals(Logger.ROOT_LOGGER_NAME) ? LogManager.ROOT_LOGGER_NAME : name;
    return new Log4jLogger(name, context.getLogger(log4jName));
  }

  /** Applications in one container may each have a context, chosen by the caller's class loader. */
  @Override
  protected LoggerContext getContext() {
    Class<?> caller =
        LogManager.getFactory().isClassLoaderDependent()
            ? StackLocatorUtil.getCallerClass(Log4jLoggers.class, Log4jLoggers::isApplication)
            : null;
    return caller == null ? LogManager.getContext(false) : getContext(caller);
  }

  @Override
  public void contextShutdown(LoggerContext context) {
    super.contextShutdown(context);
    if (getLoggerContexts().isEmpty()) {
      Tuning.shared().backEndStopped();
    }
  }

  private static boolean isApplication(Class<?> type) {
    return type != AbstractLoggerAdapter.class && !type.getName().startsWith("org.slf4j.");
  }
}
