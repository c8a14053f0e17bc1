package dev.levelled.internal.output;

/**
 * Text that prints again and again, such as {@code ", status="}. Most are short enough to be copied
 * as three words, which is several times quicker than copying an array.
 *
 * @param packed how many characters the words hold: all of them, or else -1
 */
public record Label(String text, int packed, long first, long second, long third) {
  static final int CAPACITY = 3 * Long.BYTES;

  /** Prints nothing. */
  public static final Label NONE = of("");

  /** The label that prints {@code text} as it is. */
  public static Label of(String text) {
    long[] words = new long[3];
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i == CAPACITY || c < ' ' || c > '~') {
        return new Label(text, -1, 0, 0, 0);
      }
      words[i / Long.BYTES] |= (long) c << (Byte.SIZE * (i % Long.BYTES));
    }
    return new Label(text, text.length(), words[0], words[1], words[2]);
  }
}
