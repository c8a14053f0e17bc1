package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.masking.Call;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/** An event that the filter has made in Logback's place. */
final class LevelledEvent extends LoggingEvent {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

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
      setCallerData(Callers.find(boundary, context));
    }
    return super.getCallerData();
  }
}
