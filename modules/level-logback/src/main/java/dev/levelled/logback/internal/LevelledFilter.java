package dev.levelled.logback.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.TurboFilterList;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import dev.levelled.slf4j.internal.Arguments;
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
 * <p>It asks the later filters and the level on Logback's behalf, and gives a final answer: were it
 * neutral, a level that changed just then could let an object through unmasked.
 */
final class LevelledFilter extends TurboFilter {
  private final TurboFilterList filters;
  private final Runnable onRemoval;

  LevelledFilter(LoggerContext context, Runnable onRemoval) {
    this.filters = context.getTurboFilterList();
    this.onRemoval = onRemoval;
    setContext(context);
    setName("levelled");
  }

  /** Takes the head of the list, where no other filter's ACCEPT can bypass this one. */
  void goFirst() {
    start();
    filters.addIfAbsent(this);
    if (filters.indexOf(this) > 0) {
      filters.sort(Comparator.comparing(each -> !equals(each))); // In one step, and stable.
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
    Stragglers.arrive();
    if (arguments == null) {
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
    return logIfLevelled(marker, logger, level, format, arguments, thrown);
  }

  /** The end of a fluent statement. Its level was checked when it began, as far as Logback does. */
  @Override
  public FilterReply decide(Logger logger, LoggingEvent statement) {
    Stragglers.arrive();
    if (filters.size() > 1
        && askLaterFilters(each -> each.decide(logger, statement)) == FilterReply.DENY) {
      return FilterReply.DENY;
    }
    Object[] arguments = statement.getArgumentArray();
    List<KeyValuePair> pairs = statement.getKeyValuePairs();
    if (pairs == null
        && (arguments == null || Arguments.firstLevelled(arguments, arguments.length) < 0)) {
      return FilterReply.ACCEPT;
    }
    Level level = Level.convertAnSLF4JLevel(statement.getLevel());
    Style style = style(logger, level);
    Throwable thrown = statement.getThrowable();
    LevelledEvent event =
        new LevelledEvent(
            statement.getCallerBoundary(),
            logger,
            level,
            statement.getMessage(),
            thrown,
            arguments == null ? null : Arguments.rendered(arguments, thrown, style));
    if (statement.getMarkers() != null) {
      statement.getMarkers().forEach(event::addMarker);
    }
    if (pairs != null) {
      event.setKeyValuePairs(rendered(pairs, style));
    }
    logger.callAppenders(event);
    return FilterReply.DENY;
  }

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
      goFirst();
    }
    return reply;
  }

  private static FilterReply logIfLevelled(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object[] arguments,
      @Nullable Throwable thrown) {
    int printed = Arguments.printed(arguments, thrown);
    int first = Arguments.firstLevelled(arguments, printed);
    if (first < 0) {
      return FilterReply.ACCEPT;
    }
    @Nullable Object[] rendered =
        Arguments.replace(arguments, first, printed, style(logger, level));
    LevelledEvent event = new LevelledEvent(null, logger, level, format, thrown, rendered);
    event.addMarker(marker);
    logger.callAppenders(event);
    return FilterReply.DENY;
  }

  private static List<KeyValuePair> rendered(List<KeyValuePair> pairs, Style style) {
    List<KeyValuePair> rendered = new ArrayList<>(pairs.size());
    for (KeyValuePair pair : pairs) {
      rendered.add(new KeyValuePair(pair.key, Arguments.keyValue(pair.value, style)));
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
