package dev.levelled.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Text that prints again and again, such as {@code ", status="}. Most are short enough to be copied
 * as three words, which is several times quicker than copying an array.
 *
 * @param packed how many characters the words hold: all of them, or else -1
 */
public record Label(String text, int packed, long first, long second, long third) {
  static final int CAPACITY = 3 * Long.BYTES;

  public static Label of(String text) {
    if (text.length() > CAPACITY || !text.chars().allMatch(Buffer::isPlain)) {
      return new Label(text, -1, 0, 0, 0);
    }
    ByteBuffer words =
        ByteBuffer.wrap(Arrays.copyOf(text.getBytes(ISO_8859_1), CAPACITY))
            .order(ByteOrder.LITTLE_ENDIAN);
    return new Label(text, text.length(), words.getLong(), words.getLong(), words.getLong());
  }
}
