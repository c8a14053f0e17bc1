package dev.levelled.internal.output;

/**
 * Text that prints again and again, such as {@code ", status="}. Most are short enough to be copied
 * as three longs, which is several times quicker than copying an array.
 *
 * @param isLatin1 whether each character fits a byte of the {@link Buffer}
 * @param first the first eight of those bytes, in little-endian order
 */
public record Label(
    String text, int length, boolean isLatin1, long first, long second, long third) {
  /** How many characters the three longs hold. */
  static final int PACKED = 3 * Long.BYTES;

  /** Prints nothing. */
  public static final Label NONE = of("");

  /** The label that prints {@code text} as it is. */
  public static Label of(String text) {
    long[] words = new long[3];
    boolean isLatin1 = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      isLatin1 &= c <= 0xff;
      if (i < PACKED) {
        words[i / Long.BYTES] |= (long) c << (Byte.SIZE * (i % Long.BYTES));
      }
    }
    return new Label(text, text.length(), isLatin1, words[0], words[1], words[2]);
  }
}
