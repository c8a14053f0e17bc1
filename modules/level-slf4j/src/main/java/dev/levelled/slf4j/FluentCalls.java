package dev.levelled.slf4j;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.masking.Call;
import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.DefaultLoggingEvent;
import org.slf4j.event.KeyValuePair;
import org.slf4j.event.LoggingEvent;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LocationAwareLogger;
import org.slf4j.spi.LoggingEventAware;
import org.slf4j.spi.LoggingEventBuilder;

/**
 * Hands a finished fluent statement to a wrapped logger. It is rebuilt with that logger's own
 * builder only if there is no other way, since the back end may then report this class as the
 * caller.
 */
final class FluentCalls {
  private FluentCalls() {}

  static void log(Logger logger, LoggingEvent statement, Style style, @Nullable Masker masker) {
    LoggingEvent event = finished(logger, statement, style, masker);
    if (logger instanceof LoggingEventAware aware) {
      aware.log(event);
    } else if (logger instanceof LocationAwareLogger aware
        && event.getMarkers() == null
        && event.getKeyValuePairs() == null) {
      aware.log(
          null,
          event.getCallerBoundary(),
          event.getLevel().toInt(),
          event.getMessage(),
          event.getArgumentArray(),
          event.getThrowable());
    } else {
      rebuild(event, logger.makeLoggingEventBuilder(event.getLevel())).log();
    }
  }

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return requireNonNullElse(list, List.of());
  }

  /** A copy of {@code statement}, levelled and masked. */
  private static LoggingEvent finished(
      Logger logger, LoggingEvent statement, Style style, @Nullable Masker masker) {
    Throwable thrown = statement.getThrowable();
    @Nullable Object[] arguments = Arguments.rendered(statement.getArgumentArray(), thrown, style);
    Call call = Call.masked(statement.getMessage(), arguments, thrown, masker);

    DefaultLoggingEvent event = new DefaultLoggingEvent(statement.getLevel(), logger);
    event.setMessage(call.format());
    event.setThrowable(call.thrown());
    event.setTimeStamp(statement.getTimeStamp());
    event.setCallerBoundary(
        requireNonNullElse(statement.getCallerBoundary(), WrappedLogger.class.getName()));
    orEmpty(statement.getMarkers()).forEach(event::addMarker);
    if (call.arguments() != null) {
      event.addArguments(call.arguments());
    }
    List<KeyValuePair> pairs = KeyValues.rendered(orEmpty(statement.getKeyValuePairs()), style);
    for (KeyValuePair pair : masker == null ? pairs : MaskedValues.of(pairs, masker)) {
      event.addKeyValue(pair.key, pair.value);
    }
    return event;
  }

  private static LoggingEventBuilder rebuild(LoggingEvent event, LoggingEventBuilder empty) {
    LoggingEventBuilder builder =
        empty.setMessage(event.getMessage()).setCause(event.getThrowable());
    for (Marker marker : orEmpty(event.getMarkers())) {
      builder = builder.addMarker(marker);
    }
    for (Object argument : orEmpty(event.getArguments())) {
      builder = builder.addArgument(argument);
    }
    for (KeyValuePair pair : orEmpty(event.getKeyValuePairs())) {
      builder = builder.addKeyValue(pair.key, pair.value);
    }
    if (builder instanceof CallerBoundaryAware aware) {
      aware.setCallerBoundary(event.getCallerBoundary());
    }
    return builder;
  }
}
