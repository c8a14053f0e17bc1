package dev.levelled.internal.output;

/**
 * What stands around the parts of a value.
 *
 * @param open what starts it in text, such as {@code Order(}
 * @param close what ends it in text
 * @param json what it is in JSON
 */
public record Brackets(Label open, Label close, JsonType json) {
  /** What a value with parts is in JSON. */
  public enum JsonType {
    OBJECT,
    ARRAY,
    /** Just its one part, as for an {@code Optional}. */
    BARE
  }

  /** Brackets that print as {@code open} and {@code close} in text. */
  public static Brackets of(String open, String close, JsonType json) {
    return new Brackets(Label.of(open), Label.of(close), json);
  }
}
