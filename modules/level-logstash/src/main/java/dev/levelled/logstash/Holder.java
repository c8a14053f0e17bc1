package dev.levelled.logstash;

import dev.levelled.slf4j.internal.settings.Style;

/**
 * A container or plain record with levelled values inside, in a structured argument. The message
 * gets its levelled text, while Jackson writes the original, and so keeps to its annotations.
 */
final class Holder {
  // No getters: the Jackson of an encoder without the decorator must find nothing to write.
  final Object value;
  final Style style;
  private final String text;

  Holder(Object value, Style style) {
    this.value = value;
    this.style = style;
    this.text = style.uncountedText(value);
  }

  @Override
  public String toString() {
    return text;
  }
}
