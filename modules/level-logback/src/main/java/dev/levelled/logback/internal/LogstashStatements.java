package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.levelled.LevelOfDetail;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Where the filter meets level-logstash, which alone knows the classes of logstash-logback-encoder.
 * Until one of that module's decorators is in use, every method here leaves a statement as it is.
 */
public final class LogstashStatements {
  /** The encoder's structured arguments and markers, as level-logstash knows them. */
  public interface StructuredArguments {
    /** Whether {@code value} is one of them, or a marker that refers to one. */
    boolean includes(Object value);

    /** A copy of {@code value} with its levelled values rendered, or itself if it has none. */
    Object snapshot(Object value, Style style);
  }

  private static final ThreadLocal<@Nullable Style> STYLE = new ThreadLocal<>();
  private static volatile @Nullable StructuredArguments known;

  private LogstashStatements() {}

  /** Called when an encoder starts with a decorator. */
  public static void enable(StructuredArguments arguments) {
    known = arguments;
  }

  /** The style of the statement that this thread is logging. An appender's thread gets BRIEF. */
  public static Style currentStyle() {
    Style style = STYLE.get();
    return style != null ? style : Tuning.shared().settings().style(LevelOfDetail.BRIEF);
  }

  /** Makes {@code style} this thread's, and returns the one to put back afterwards. */
  public static @Nullable Style swapStyle(@Nullable Style style) {
    Style outer = STYLE.get();
    STYLE.set(style);
    return outer;
  }

  /** Whether any encoder has started with a decorator. */
  static boolean isEnabled() {
    return known != null;
  }

  static boolean hasStructured(@Nullable Object @Nullable [] values) {
    StructuredArguments structured = known;
    if (structured != null && values != null) {
      for (Object value : values) {
        if (value != null && structured.includes(value)) {
          return true;
        }
      }
    }
    return false;
  }

  static List<Marker> snapshots(List<Marker> markers, Style style) {
    StructuredArguments structured = known;
    return structured == null || markers.isEmpty()
        ? markers
        : markers.stream().map(marker -> (Marker) structured.snapshot(marker, style)).toList();
  }

  /** The caller's array is never written to. */
  static @Nullable Object @Nullable [] snapshots(
      @Nullable Object @Nullable [] arguments, Style style) {
    StructuredArguments structured = known;
    if (structured == null || arguments == null || !hasStructured(arguments)) {
      return arguments;
    }
    @Nullable Object[] copy = Arguments.copyOf(arguments);
    for (int i = 0; i < copy.length; i++) {
      Object argument = copy[i];
      copy[i] = argument == null ? null : structured.snapshot(argument, style);
    }
    return copy;
  }

  /** Appends {@code event}, and lets Jackson know its style meanwhile. */
  static void callAppenders(Logger logger, ILoggingEvent event, Style style) {
    if (!isEnabled()) {
      logger.callAppenders(event);
      return;
    }
    Style outer = swapStyle(style);
    try {
      logger.callAppenders(event);
    } finally {
      swapStyle(outer);
    }
  }
}
