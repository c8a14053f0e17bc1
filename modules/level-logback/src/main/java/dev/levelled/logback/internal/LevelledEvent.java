package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.CallerData;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.masking.Call;
import java.lang.StackWalker.StackFrame;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/**
 * An event that the filter has made in Logback's place. Logback's own search for the caller would
 * stop at the filter, so this class has a search of its own.
 */
final class LevelledEvent extends LoggingEvent {
  private static final StackWalker STACK =
      StackWalker.getInstance(
          Set.of(
              StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES));

  private final @Nullable String boundary;
  private final LoggerContext context;
  private @Nullable String formatted;

  /** {@code formatted} is the statement's text, if that has been made already. */
  LevelledEvent(Statement statement, @Nullable String formatted) {
    super(
        Logger.FQCN,
        statement.logger(),
        statement.level(),
        statement.format(),
        statement.thrown(),
        statement.arguments());
    this.boundary = statement.boundary();
    this.context = statement.logger().getLoggerContext();
    this.formatted = formatted;
    for (Marker marker : statement.markers()) {
      addMarker(marker);
    }
    if (statement.pairs() != null) {
      setKeyValuePairs(statement.pairs());
    }
  }

  @Override
  public @Nullable String getFormattedMessage() {
    if (formatted == null) {
      formatted = Call.format(getMessage(), getArgumentArray());
    }
    return formatted;
  }

  /**
   * Logback's layouts guard an argument's {@code toString()}, but not a key-value's, so they get
   * text, with a marker where that method fails. Any other reader gets the objects themselves.
   */
  @Override
  public @Nullable List<KeyValuePair> getKeyValuePairs() {
    List<KeyValuePair> pairs = super.getKeyValuePairs();
    if (pairs == null || !anyMayFail(pairs) || !isTextLayout(STACK.getCallerClass())) {
      return pairs;
    }
    return pairs.stream()
        .map(
            pair ->
                mayFail(pair.value)
                    ? new KeyValuePair(pair.key, KeyValues.plainText(pair.value))
                    : pair)
        .toList();
  }

  private static boolean anyMayFail(List<KeyValuePair> pairs) {
    for (KeyValuePair pair : pairs) {
      if (mayFail(pair.value)) {
        return true;
      }
    }
    return false;
  }

  /** Finding the caller is slow, so values whose text is certain do not ask for it. */
  private static boolean mayFail(@Nullable Object value) {
    return !(Arguments.isScalar(value)
        || Snapshots.isStructured(value)
        || value instanceof Enum
        || value instanceof Number
        || value instanceof UUID
        || value instanceof TemporalAccessor
        || value instanceof Duration);
  }

  private static boolean isTextLayout(Class<?> reader) {
    return reader.getName().startsWith("ch.qos.logback.classic.pattern.")
        || reader.getName().startsWith("ch.qos.logback.classic.encoder.");
  }

  @Override
  public StackTraceElement[] getCallerData() {
    if (!hasCallerData()) {
      setCallerData(findCaller());
    }
    return super.getCallerData();
  }

  /** Shows Logback the stack as it would be without the filter. Another thread finds nothing. */
  private StackTraceElement[] findCaller() {
    List<StackFrame> frames =
        STACK.walk(
            all ->
                all.dropWhile(frame -> frame.getDeclaringClass() != LevelledFilter.class)
                    .dropWhile(frame -> frame.getDeclaringClass() != Logger.class)
                    .toList());
    int start = boundary == null ? boundaryIndex(frames) : 0;
    if (start >= frames.size()) {
      return CallerData.EMPTY_CALLER_DATA_ARRAY;
    }
    Throwable stack = new Throwable();
    stack.setStackTrace(
        frames.stream()
            .skip(start)
            .map(StackFrame::toStackTraceElement)
            .toArray(StackTraceElement[]::new));
    return CallerData.extract(
        stack,
        boundary == null ? frames.get(start).getClassName() : boundary,
        context.getMaxCallerDataDepth(),
        context.getFrameworkPackages());
  }

  /**
   * A wrapper calls {@code Logger.log} with its own class name, which Logback keeps from filters.
   * It is taken to be the calling class, together with that class's superclasses.
   */
  private static int boundaryIndex(List<StackFrame> frames) {
    int entry = 0;
    while (entry + 1 < frames.size() && frames.get(entry + 1).getDeclaringClass() == Logger.class) {
      entry++;
    }
    if (entry + 2 >= frames.size() || !frames.get(entry).getMethodName().equals("log")) {
      return entry;
    }
    int last = entry + 1;
    Class<?> wrapper = frames.get(last).getDeclaringClass();
    while (last + 2 < frames.size() && isPartOf(wrapper, frames.get(last + 1))) {
      last++;
    }
    return last;
  }

  private static boolean isPartOf(Class<?> wrapper, StackFrame frame) {
    return frame.getDeclaringClass().isAssignableFrom(wrapper)
        || frame.getClassName().startsWith("java.util.logging."); // It calls its bridge.
  }
}
