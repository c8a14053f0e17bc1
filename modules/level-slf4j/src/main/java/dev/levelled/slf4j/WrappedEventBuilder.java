package dev.levelled.slf4j;

import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.event.Level;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LoggingEventBuilder;

/** Stands before the back end's own builder, and holds the values back until they are logged. */
final class WrappedEventBuilder implements LoggingEventBuilder, CallerBoundaryAware {
  private final WrappedLogger logger;
  private final Level level;
  private final List<@Nullable Object> arguments = new ArrayList<>();
  private final List<KeyValuePair> keyValues = new ArrayList<>();

  private LoggingEventBuilder delegate;
  private String boundary = WrappedEventBuilder.class.getName();
  private @Nullable Marker marker;
  private @Nullable Throwable cause;

  WrappedEventBuilder(WrappedLogger logger, Level level, LoggingEventBuilder delegate) {
    this.logger = logger;
    this.level = level;
    this.delegate = delegate;
  }

  @Override
  public void setCallerBoundary(String boundary) {
    this.boundary = boundary;
  }

  @Override
  public LoggingEventBuilder setCause(@Nullable Throwable cause) {
    this.cause = cause;
    delegate = delegate.setCause(cause);
    return this;
  }

  @Override
  public LoggingEventBuilder addMarker(@Nullable Marker marker) {
    this.marker = marker;
    delegate = delegate.addMarker(marker);
    return this;
  }

  @Override
  public LoggingEventBuilder addArgument(@Nullable Object argument) {
    arguments.add(argument);
    return this;
  }

  @Override
  public LoggingEventBuilder addArgument(Supplier<?> argument) {
    return addArgument(argument.get());
  }

  @Override
  public LoggingEventBuilder addKeyValue(String key, @Nullable Object value) {
    keyValues.add(new KeyValuePair(key, value));
    return this;
  }

  @Override
  public LoggingEventBuilder addKeyValue(String key, Supplier<Object> value) {
    return addKeyValue(key, value.get());
  }

  @Override
  public LoggingEventBuilder setMessage(@Nullable String message) {
    delegate = delegate.setMessage(message);
    return this;
  }

  @Override
  public LoggingEventBuilder setMessage(Supplier<String> message) {
    return setMessage(message.get());
  }

  @Override
  public void log(@Nullable String message) {
    setMessage(message).log();
  }

  @Override
  public void log(@Nullable String format, @Nullable Object argument) {
    addArgument(argument).log(format);
  }

  @Override
  public void log(@Nullable String format, @Nullable Object first, @Nullable Object second) {
    addArgument(first).addArgument(second).log(format);
  }

  @Override
  public void log(@Nullable String format, @Nullable Object @Nullable ... more) {
    if (more != null) {
      Collections.addAll(arguments, more);
    }
    log(format);
  }

  @Override
  public void log(@Nullable Supplier<String> message) {
    log(message == null ? null : message.get());
  }

  @Override
  public void log() {
    if (!logger.isEnabled(level, null) && !logger.isEnabled(level, marker)) {
      return;
    }
    Style style = logger.style(level);
    for (Object argument : Arguments.rendered(arguments.toArray(), cause, style)) {
      delegate = delegate.addArgument(argument);
    }
    for (KeyValuePair pair : keyValues) {
      delegate = delegate.addKeyValue(pair.key, Arguments.keyValue(pair.value, style));
    }
    arguments.clear();
    keyValues.clear();
    if (delegate instanceof CallerBoundaryAware aware) {
      aware.setCallerBoundary(boundary);
    }
    delegate.log();
  }
}
