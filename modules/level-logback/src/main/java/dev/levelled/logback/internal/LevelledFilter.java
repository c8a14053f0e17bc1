package dev.levelled.logback.internal;

import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.TurboFilterList;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.LoggingEvent;

/**
 * Sees each statement before Logback makes an event of it. A filter cannot change the arguments, so
 * this one logs a statement that needs levelling or masking itself, and denies the original.
 *
 * <p>It checks the level and asks the later filters itself, and answers ACCEPT or DENY. If it left
 * a disabled statement for Logback to drop, another thread might lower the level at that moment,
 * and the statement would be logged unmasked.
 */
final class LevelledFilter extends TurboFilter {
  private final TurboFilterList filters;
  private final Runnable onRemoval;
  private final LogstashCheck logstashCheck;

  LevelledFilter(LoggerContext context, LogstashCheck logstashCheck, Runnable onRemoval) {
    this.filters = context.getTurboFilterList();
    this.logstashCheck = logstashCheck;
    this.onRemoval = onRemoval;
    setContext(context);
    setName("levelled");
  }

  /** Takes the head of the list, where no other filter's ACCEPT can bypass this one. */
  void moveToFront() {
    start();
    filters.addIfAbsent(this);
    if (filters.indexOf(this) > 0) {
      filters.sort(
          Comparator.comparing(each -> !equals(each))); // Atomic, and the others keep their order.
    }
  }

  @Override
  public void stop() {
    super.stop();
    onRemoval.run();
  }

  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    StatementsInFlight.newStatement();
    boolean enabled = level.isGreaterOrEqual(logger.getEffectiveLevel());
    boolean alone = filters.size() == 1;
    if (!enabled && alone) {
      return FilterReply.DENY;
    }
    Masker masker = Masker.current();
    if (format == null && arguments == null && thrown == null && !isNullMessageToMask(masker)) {
      return FilterReply.NEUTRAL; // It is a question, such as isInfoEnabled().
    }
    FilterReply reply =
        alone
            ? FilterReply.NEUTRAL
            : askLaterFilters(
                each -> each.decide(marker, logger, level, format, arguments, thrown));
    if (reply == FilterReply.DENY || (reply == FilterReply.NEUTRAL && !enabled)) {
      return FilterReply.DENY;
    }
    List<Marker> markers = marker == null ? List.of() : List.of(marker);
    return handle(
        new Statement(null, logger, level, markers, format, arguments, thrown, null), masker);
  }

  /**
   * The end of a fluent statement. Logback checks its level only when it begins, and so does this.
   */
  @Override
  public FilterReply decide(Logger logger, LoggingEvent statement) {
    StatementsInFlight.newStatement();
    if (filters.size() > 1
        && askLaterFilters(each -> each.decide(logger, statement)) == FilterReply.DENY) {
      return FilterReply.DENY;
    }
    return handle(
        new Statement(
            statement.getCallerBoundary(),
            logger,
            Level.convertAnSLF4JLevel(statement.getLevel()),
            requireNonNullElse(statement.getMarkers(), List.of()),
            statement.getMessage(),
            statement.getArgumentArray(),
            statement.getThrowable(),
            statement.getKeyValuePairs()),
        Masker.current());
  }

  private FilterReply handle(Statement statement, @Nullable Masker masker) {
    logstashCheck.onStatement(statement);
    return statement.logInLogbacksPlace(masker) ? FilterReply.DENY : FilterReply.ACCEPT;
  }

  /**
   * To a filter, {@code log.error(e.getMessage())} with a null message looks like {@code
   * isErrorEnabled()}. Only the stack tells them apart, and that matters only for the MDC.
   */
  private static boolean isNullMessageToMask(@Nullable Masker masker) {
    return masker != null
        && MaskingStage.findsSecretInMdc(masker)
        && StackWalker.getInstance()
            .walk(
                frames ->
                    frames.filter(each -> each.getClassName().equals(Logger.FQCN)).findFirst())
            .filter(frame -> frame.getMethodName().startsWith("filterAndLog"))
            .isPresent();
  }

  /**
   * The answer of the filters that follow this one. If another filter has been put in front of this
   * one, this one moves back to the front.
   */
  private FilterReply askLaterFilters(Function<TurboFilter, FilterReply> question) {
    FilterReply reply = FilterReply.NEUTRAL;
    boolean later = false;
    boolean overtaken = false;
    for (TurboFilter each : filters) {
      if (equals(each)) {
        later = true;
      } else if (!later) {
        overtaken = true;
      } else if (reply != FilterReply.ACCEPT && reply != FilterReply.DENY) {
        reply = question.apply(each);
      }
    }
    if (later && overtaken) {
      moveToFront();
    }
    return reply;
  }
}
