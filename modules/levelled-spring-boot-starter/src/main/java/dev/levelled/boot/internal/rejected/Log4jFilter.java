package dev.levelled.boot.internal.rejected;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apache.logging.log4j.core.filter.CompositeFilter;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.message.ReusableMessageFactory;
import org.apache.logging.log4j.message.SimpleMessage;
import org.jspecify.annotations.Nullable;

/** Passes Log4j's statements to {@link MaskedStatements}. */
final class Log4jFilter extends AbstractFilter {
  private Log4jFilter() {}

  /** Goes before the application's filters, any of which could accept a statement unmasked. */
  static synchronized void install() {
    if (LogManager.getContext(Log4jFilter.class.getClassLoader(), false)
        instanceof LoggerContext context) {
      Configuration configuration = context.getConfiguration();
      Filter others = configuration.getFilter();
      Filter first =
          others instanceof CompositeFilter all && !all.isEmpty()
              ? all.getFiltersArray()[0]
              : others;
      if (!(first instanceof Log4jFilter)) {
        Filter filter = new Log4jFilter();
        filter.start();
        configuration.addFilter(filter);
        // Log4j can only append. Moving the others this way leaves no moment without them.
        configuration.addFilter(others);
        configuration.removeFilter(others);
      }
    }
  }

  @Override
  public Result filter(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable ... arguments) {
    return MaskedStatements.isActive()
        ? mask(logger, level, marker, Statement.of(format, arguments, null))
        : Result.NEUTRAL;
  }

  @Override
  public Result filter(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable Object message,
      @Nullable Throwable thrown) {
    if (!MaskedStatements.isActive() || message == null) {
      return Result.NEUTRAL;
    }
    if (message instanceof Message formatted) {
      return filter(logger, level, marker, formatted, thrown);
    }
    Statement statement =
        message instanceof String text
            ? Statement.of(text, null, thrown)
            : Statement.of("{}", new Object[] {message}, thrown);
    return mask(logger, level, marker, statement);
  }

  /** Bridges such as that from {@code java.util.logging} send finished text in a message. */
  @Override
  public Result filter(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      @Nullable Message message,
      @Nullable Throwable thrown) {
    return MaskedStatements.isActive() && message != null
        ? mask(logger, level, marker, Statement.of(message.getFormattedMessage(), null, thrown))
        : Result.NEUTRAL;
  }

  private static Result mask(
      Logger logger, Level level, @Nullable Marker marker, Statement statement) {
    boolean logged =
        MaskedStatements.logMasked(
            statement, (masked, callers) -> log(logger, level, marker, masked, callers));
    return logged ? Result.DENY : Result.NEUTRAL;
  }

  /** Does what the logger would, but with the original statement's caller. */
  private static void log(
      Logger logger,
      Level level,
      @Nullable Marker marker,
      Statement statement,
      StackTraceElement[] callers) {
    Message message =
        statement.arguments().isEmpty()
            ? new SimpleMessage(statement.format())
            : logger
                .<MessageFactory>getMessageFactory()
                .newMessage(statement.format(), statement.arguments().toArray());
    Throwable thrown = statement.thrown() != null ? statement.thrown() : message.getThrowable();
    try {
      if (logger.isEnabled(level, marker, message, thrown)) {
        StackTraceElement caller = callers.length == 0 ? null : callers[0];
        logger.logMessage(level, marker, Log4jFilter.class.getName(), caller, message, thrown);
      }
    } finally {
      ReusableMessageFactory.release(message);
    }
  }
}
