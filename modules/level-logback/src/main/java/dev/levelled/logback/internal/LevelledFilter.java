package dev.levelled.logback.internal;

import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.TurboFilterList;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import dev.levelled.internal.DetailScope;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.event.LoggingEvent;

/**
 * Sees each statement before Logback makes an event of it. A filter cannot change the arguments, so
 * this one logs a statement with levelled values itself, and denies the original.
 *
 * <p>It asks the later filters and the level on Logback's behalf, and gives a final answer. If it
 * left a disabled statement to Logback, the level might change just then and let it through
 * unmasked.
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
    if (format == null && arguments == null) {
      return FilterReply.NEUTRAL; // isInfoEnabled() and the like.
    }
    if (arguments == null && !LogstashStatements.isStructured(marker)) {
      logstashCheck.onStatement(logger, marker, null);
      return FilterReply.NEUTRAL;
    }
    FilterReply reply =
        filters.size() == 1
            ? FilterReply.NEUTRAL
            : askLaterFilters(
                each -> each.decide(marker, logger, level, format, arguments, thrown));
    if (reply == FilterReply.DENY
        || (reply == FilterReply.NEUTRAL && !level.isGreaterOrEqual(logger.getEffectiveLevel()))) {
      return FilterReply.DENY;
    }
    logstashCheck.onStatement(logger, marker, arguments);
    return logIfLevelled(marker, logger, level, format, arguments, thrown);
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
    Object[] arguments = statement.getArgumentArray();
    List<Marker> markers = requireNonNullElse(statement.getMarkers(), List.of());
    List<KeyValuePair> pairs = statement.getKeyValuePairs();
    logstashCheck.onStatement(logger, markers.isEmpty() ? null : markers.get(0), arguments);
    if (pairs == null
        && (markers.isEmpty() || !LogstashStatements.isEnabled())
        && (arguments == null || Arguments.firstLevelled(arguments, arguments.length) < 0)
        && !LogstashStatements.hasStructured(arguments)
        && !needsScope(arguments, logger, Level.convertAnSLF4JLevel(statement.getLevel()))) {
      return FilterReply.ACCEPT;
    }
    logRendered(logger, statement, markers);
    return FilterReply.DENY;
  }

  private static void logRendered(Logger logger, LoggingEvent statement, List<Marker> markers) {
    Object[] arguments = statement.getArgumentArray();
    List<KeyValuePair> pairs = statement.getKeyValuePairs();
    Level level = Level.convertAnSLF4JLevel(statement.getLevel());
    Style style = style(logger, level);
    Throwable thrown = statement.getThrowable();
    @Nullable Object[] rendered =
        arguments == null ? null : Arguments.rendered(arguments, thrown, style);
    LevelledEvent event =
        new LevelledEvent(
            statement.getCallerBoundary(),
            logger,
            level,
            statement.getMessage(),
            thrown,
            LogstashStatements.snapshots(rendered, style));
    for (Marker marker : markers) {
      event.addMarker(LogstashStatements.snapshot(marker, style));
    }
    if (pairs != null) {
      event.setKeyValuePairs(rendered(pairs, style));
    }
    callAppenders(logger, event, style);
  }

  /**
   * The answer of the filters after this one. It moves back to the front if it finds one before.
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

  private static FilterReply logIfLevelled(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    int printed = arguments == null ? 0 : Arguments.printed(arguments, thrown);
    int first = arguments == null ? -1 : Arguments.firstLevelled(arguments, printed);
    if (first < 0
        && !LogstashStatements.isStructured(marker)
        && !LogstashStatements.hasStructured(arguments)
        && !needsScope(arguments, logger, level)) {
      return FilterReply.ACCEPT;
    }
    Style style = style(logger, level);
    @Nullable Object[] rendered =
        arguments == null || first < 0
            ? arguments
            : Arguments.replace(arguments, first, printed, style);
    LevelledEvent event =
        new LevelledEvent(
            null, logger, level, format, thrown, LogstashStatements.snapshots(rendered, style));
    event.addMarker(LogstashStatements.snapshot(marker, style));
    callAppenders(logger, event, style);
    return FilterReply.DENY;
  }

  private static boolean needsScope(
      @Nullable Object @Nullable [] arguments, Logger logger, Level level) {
    return Arguments.hasObject(arguments)
        && Arguments.anyNeedsScope(arguments, style(logger, level));
  }

  private static void callAppenders(Logger logger, LevelledEvent event, Style style) {
    DetailScope scope = style.openScope();
    try {
      if (Arguments.anyNeedsScope(event.getArgumentArray(), style)) {
        event.getFormattedMessage(); // It is kept, for an appender that asks after the scope.
      }
      LogstashStatements.callAppenders(logger, event, style);
    } finally {
      scope.close();
    }
  }

  private static List<KeyValuePair> rendered(List<KeyValuePair> pairs, Style style) {
    List<KeyValuePair> rendered = new ArrayList<>(pairs.size());
    for (KeyValuePair pair : pairs) {
      rendered.add(
          KeyValues.isLevelled(pair)
              ? new KeyValuePair(pair.key, KeyValues.rendered(pair, style))
              : pair);
    }
    return rendered;
  }

  private static Style style(Logger logger, Level level) {
    return Tuning.shared()
        .settings()
        .style(
            logger.getName(),
            toSlf4j(level),
            toSlf4j(logger.getEffectiveLevel()),
            MDC.get(Settings.MDC_KEY));
  }

  private static org.slf4j.event.Level toSlf4j(Level level) {
    return switch (level.levelInt) {
      case Level.OFF_INT, Level.ERROR_INT -> org.slf4j.event.Level.ERROR;
      case Level.WARN_INT -> org.slf4j.event.Level.WARN;
      case Level.INFO_INT -> org.slf4j.event.Level.INFO;
      case Level.DEBUG_INT -> org.slf4j.event.Level.DEBUG;
      default -> org.slf4j.event.Level.TRACE;
    };
  }
}
