package dev.levelled.logback.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.levelled.internal.DetailScope;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.masking.Masker;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/**
 * An enabled statement, plain or fluent, before Logback has made an event of it.
 *
 * @param boundary the class whose caller made the statement; Logback tells it only of a fluent one
 */
@SuppressWarnings("ArrayRecordComponent") // It is the caller's array, and is never compared.
record Statement(
    @Nullable String boundary,
    Logger logger,
    Level level,
    List<Marker> markers,
    @Nullable String format,
    @Nullable Object @Nullable [] arguments,
    @Nullable Throwable thrown,
    @Nullable List<KeyValuePair> pairs) {

  /** Logs this statement levelled and masked, or returns false if Logback can log it as it is. */
  boolean logInLogbacksPlace(@Nullable Masker masker) {
    if (pairs != null || Arguments.hasObject(arguments) || hasStructuredMarker()) {
      Style style = style();
      @Nullable Object[] rendered = Arguments.rendered(arguments, thrown, style);
      if (rendered != arguments || needsStyle(style)) {
        levelled(rendered, style).log(style, masker);
        return true;
      }
    }
    // A message with arguments must be formatted to be scanned. Its event keeps that text, so
    // that no toString() is called twice.
    if (masker != null && (arguments != null || MaskingStage.findsSecret(this, masker))) {
      logger.callAppenders(MaskingStage.maskedEvent(this, masker));
      return true;
    }
    return false;
  }

  /** Whether the statement's detail may matter, although no argument is itself levelled. */
  private boolean needsStyle(Style style) {
    return pairs != null
        || hasStructuredMarker()
        || LogstashStatements.hasStructured(arguments)
        || Arguments.anyNeedsScope(arguments, style);
  }

  private boolean hasStructuredMarker() {
    return !markers.isEmpty() && LogstashStatements.hasStructured(markers.toArray());
  }

  private Statement levelled(@Nullable Object @Nullable [] rendered, Style style) {
    return new Statement(
        boundary,
        logger,
        level,
        LogstashStatements.snapshots(markers, style),
        format,
        LogstashStatements.snapshots(rendered, style),
        thrown,
        pairs == null ? null : KeyValues.rendered(pairs, style));
  }

  private void log(Style style, @Nullable Masker masker) {
    DetailScope scope = style.openScope();
    try {
      LevelledEvent event =
          masker == null ? new LevelledEvent(this, null) : MaskingStage.maskedEvent(this, masker);
      if (Arguments.anyNeedsScope(arguments, style)) {
        event.getFormattedMessage(); // The event keeps it for appenders that run after the scope.
      }
      LogstashStatements.callAppenders(logger, event, style);
    } finally {
      scope.close();
    }
  }

  private Style style() {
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
