package dev.levelled.log4j.internal;

import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.slf4j.internal.settings.Style;
import org.apache.logging.log4j.util.StringBuilderFormattable;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of a levelled argument, and renders it into Log4j's buffer without a string in
 * between. A layout that reads the parameters themselves can get nothing else from it but that
 * text. It is not reused, since an event may keep its parameters for any length of time.
 */
public final class RenderedArgument implements StringBuilderFormattable {
  private final @Nullable Object value;
  private final Style style;

  /** Renders {@code value} when Log4j formats the message, which must be during the call. */
  public RenderedArgument(@Nullable Object value, Style style) {
    this.value = value;
    this.style = style;
  }

  @Override
  public void formatTo(StringBuilder buffer) {
    style.appendTo(buffer, value, SpelledArrays.IN_COLLECTIONS);
  }

  @Override
  public String toString() {
    return text(value, style);
  }

  /** The text for one of Log4j's placeholders, which spell out more arrays than SLF4J's do. */
  public static String text(@Nullable Object value, Style style) {
    return style.text(value, SpelledArrays.IN_COLLECTIONS);
  }
}
