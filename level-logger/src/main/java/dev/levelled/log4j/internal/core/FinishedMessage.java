package dev.levelled.log4j.internal.core;

import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.util.StringBuilderFormattable;
import org.jspecify.annotations.Nullable;

/** A message whose text is final. Its parameters are only for layouts that print them raw. */
final class FinishedMessage implements Message, StringBuilderFormattable {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final @Nullable String format;
  private final transient @Nullable Object @Nullable [] parameters;

  FinishedMessage(String text, @Nullable String format, @Nullable Object @Nullable [] parameters) {
    this.text = text;
    this.format = format;
    this.parameters = parameters;
  }

  @Override
  public String getFormattedMessage() {
    return text;
  }

  @Override
  public void formatTo(StringBuilder buffer) {
    buffer.append(text);
  }

  @Deprecated
  @Override
  public @Nullable String getFormat() {
    return format;
  }

  @Override
  public @Nullable Object[] getParameters() {
    return parameters == null ? new Object[0] : parameters;
  }

  /** The event has the exception. */
  @Override
  public @Nullable Throwable getThrowable() {
    return null;
  }

  @Override
  public String toString() {
    return text;
  }
}
