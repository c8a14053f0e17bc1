package dev.levelled.slf4j.internal.scan;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;

/**
 * Copies the low byte of each character into an array, for the two passes that read a whole text.
 * The JDK copies in bulk, and a pass then reads four characters in one step. The passes only choose
 * the places to look at, so the bits that are lost do no harm.
 */
final class LowBytes {

  /** So many zeros stand before and after the text, so that a pass may read past its ends. */
  private static final int PADDING = Integer.BYTES;

  /** A longer text gets an array of its own. */
  private static final int LONGEST_KEPT = 2_000;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, LITTLE_ENDIAN);

  /** A plain array, so that a thread holds no class of an application that may be undeployed. */
  private static final ThreadLocal<byte[]> KEPT = ThreadLocal.withInitial(() -> room(LONGEST_KEPT));

  /** Only garbage-free Log4j has builders scanned, and its threads hold such classes anyway. */
  private static final ThreadLocal<BuilderCopier> COPIER =
      ThreadLocal.withInitial(BuilderCopier::new);

  private LowBytes() {}

  /** The copy, to be read with {@link #fourAt}. It is valid until this thread asks for the next. */
  @SuppressWarnings("deprecation") // That getBytes takes the low bytes is just what is wanted.
  static byte[] of(CharSequence text) {
    int length = text.length();
    byte[] copy;
    if (length <= LONGEST_KEPT && text instanceof StringBuilder builder) {
      copy = COPIER.get().copy(builder);
    } else {
      copy = length <= LONGEST_KEPT ? KEPT.get() : room(length);
      text.toString().getBytes(0, length, copy, PADDING);
    }
    INTS.set(copy, PADDING + length, 0);
    return copy;
  }

  private static byte[] room(int length) {
    return new byte[length + 2 * PADDING];
  }

  /** The four characters from {@code index} on, the first in the lowest byte. */
  static int fourAt(byte[] copy, int index) {
    return (int) INTS.get(copy, PADDING + index);
  }

  /** A builder gives no bytes, but an encoder is fast up to the first character past Latin-1. */
  private static final class BuilderCopier {
    private final CharBuffer chars = CharBuffer.allocate(LONGEST_KEPT);
    private final ByteBuffer bytes = ByteBuffer.wrap(KEPT.get());
    private final CharsetEncoder encoder = ISO_8859_1.newEncoder();

    byte[] copy(StringBuilder text) {
      text.getChars(0, text.length(), chars.array(), 0);
      encoder.encode(chars.position(0).limit(text.length()), bytes.position(PADDING), false);
      while (chars.hasRemaining()) {
        bytes.put((byte) chars.get());
      }
      return bytes.array();
    }
  }
}
