package dev.levelled.slf4j;

import dev.levelled.internal.DetailScope;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.LevelledLogger;
import dev.levelled.slf4j.internal.masking.Call;
import dev.levelled.slf4j.internal.masking.Masker;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.MDC;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.event.LoggingEvent;
import org.slf4j.spi.LocationAwareLogger;
import org.slf4j.spi.LoggingEventAware;

/** Wraps any SLF4J logger, and hands it each statement levelled and masked. */
final class WrappedLogger extends LevelledLogger implements LoggingEventAware, Serializable {
  private static final long serialVersionUID = 1L;
  private static final Level[] MOST_VERBOSE_LAST = Level.values();

  static {
    // SLF4J does not say when its back end stops, so the bean stays as long as this class does.
    Tuning.shared().backEndStarted();
  }

  @SuppressWarnings("serial") // As serializable as the back end's logger, which usually is.
  private final Logger delegate;

  WrappedLogger(Logger delegate) {
    this.delegate = delegate;
  }

  @Override
  public String getName() {
    return delegate.getName();
  }

  @Override
  protected boolean isEnabled(Level level, @Nullable Marker marker) {
    if (marker == null) {
      return delegate.isEnabledForLevel(level);
    }
    return switch (level) {
      case ERROR -> delegate.isErrorEnabled(marker);
      case WARN -> delegate.isWarnEnabled(marker);
      case INFO -> delegate.isInfoEnabled(marker);
      case DEBUG -> delegate.isDebugEnabled(marker);
      case TRACE -> delegate.isTraceEnabled(marker);
    };
  }

  @Override
  protected void logText(
      Level level, @Nullable Marker marker, @Nullable String text, @Nullable Throwable thrown) {
    log(level, marker, BOUNDARY, text, null, thrown);
  }

  @Override
  protected void logOne(
      Level level, @Nullable Marker marker, @Nullable String format, @Nullable Object argument) {
    if (isEnabled(level, marker)) {
      forward(level, marker, BOUNDARY, format, new Object[] {argument}, null);
    }
  }

  @Override
  protected void logTwo(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object first,
      @Nullable Object second) {
    if (isEnabled(level, marker)) {
      forward(level, marker, BOUNDARY, format, new Object[] {first, second}, null);
    }
  }

  @Override
  protected void logMany(
      Level level,
      @Nullable Marker marker,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments) {
    log(level, marker, BOUNDARY, format, arguments, null);
  }

  @Override
  protected void log(
      Level level,
      @Nullable Marker marker,
      String boundary,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    if (isEnabled(level, marker)) {
      forward(level, marker, boundary, format, arguments, thrown);
    }
  }

  /** The end of a fluent statement. */
  @Override
  public void log(LoggingEvent statement) {
    Level level = statement.getLevel();
    if (isEnabled(level, null)
        || FluentCalls.orEmpty(statement.getMarkers()).stream()
            .anyMatch(each -> isEnabled(level, each))) {
      Style style = style(level);
      DetailScope scope = style.openScope();
      Masker masker = Masker.current();
      MaskedMdc mdc = MaskedMdc.open(masker);
      try (mdc) {
        FluentCalls.log(delegate, statement, style, masker);
      } finally {
        scope.close();
      }
    }
  }

  private Style style(Level level) {
    Settings settings = Tuning.shared().settings();
    Level enabled = settings.followsLogger() ? mostVerboseEnabled() : level;
    return settings.style(getName(), level, enabled, MDC.get(Settings.MDC_KEY));
  }

  private Level mostVerboseEnabled() {
    int index = MOST_VERBOSE_LAST.length - 1;
    while (index > 0 && !delegate.isEnabledForLevel(MOST_VERBOSE_LAST[index])) {
      index--;
    }
    return MOST_VERBOSE_LAST[index];
  }

  private void forward(
      Level level,
      @Nullable Marker marker,
      String boundary,
      @Nullable String format,
      @Nullable Object @Nullable [] given,
      @Nullable Throwable thrown) {
    @Nullable Object[] arguments = given;
    DetailScope scope = DetailScope.UNCHANGED;
    if (Arguments.hasObject(given)) {
      Style style = style(level);
      arguments = Arguments.rendered(given, thrown, style);
      scope = style.openScope();
    }
    Masker masker = Masker.current();
    MaskedMdc mdc = MaskedMdc.open(masker);
    try (mdc) {
      Call call = Call.masked(format, arguments, thrown, masker);
      if (delegate instanceof LocationAwareLogger aware) {
        aware.log(marker, boundary, level.toInt(), call.format(), call.arguments(), call.thrown());
      } else {
        PlainCalls.log(delegate, level, marker, call.format(), call.arguments(), call.thrown());
      }
    } finally {
      scope.close();
    }
  }
}
