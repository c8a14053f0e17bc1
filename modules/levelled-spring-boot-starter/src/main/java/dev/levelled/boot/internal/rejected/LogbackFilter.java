package dev.levelled.boot.internal.rejected;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Passes Logback's statements to {@link MaskedStatements}. */
final class LogbackFilter extends TurboFilter {
  private static final LogbackFilter INSTANCE = new LogbackFilter();

  private LogbackFilter() {
    setName("levelled-rejected-values");
  }

  /** Goes before the application's filters, any of which could accept a statement unmasked. */
  static synchronized void install() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context
        && !context.getTurboFilterList().contains(INSTANCE)) {
      INSTANCE.start();
      context.getTurboFilterList().add(0, INSTANCE);
    }
  }

  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    boolean logged =
        MaskedStatements.isActive()
            && MaskedStatements.logMasked(
                Statement.of(format, arguments, thrown),
                (masked, callers) -> log(marker, logger, level, masked, callers));
    return logged ? FilterReply.DENY : FilterReply.NEUTRAL;
  }

  /** Does what the logger would, but with the original statement's caller. */
  private static void log(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      Statement statement,
      StackTraceElement[] callers) {
    LoggerContext context = logger.getLoggerContext();
    String format = statement.format();
    Object[] arguments = statement.arguments().isEmpty() ? null : statement.arguments().toArray();
    FilterReply reply =
        context
            .getTurboFilterList()
            .getTurboFilterChainDecision(
                marker, logger, level, format, arguments, statement.thrown());
    if (reply == FilterReply.ACCEPT
        || (reply == FilterReply.NEUTRAL && level.isGreaterOrEqual(logger.getEffectiveLevel()))) {
      LoggingEvent event =
          new LoggingEvent(Logger.FQCN, logger, level, format, statement.thrown(), arguments);
      event.addMarker(marker);
      event.setCallerData(
          Arrays.copyOf(callers, Math.min(callers.length, context.getMaxCallerDataDepth())));
      logger.callAppenders(event);
    }
  }
}
