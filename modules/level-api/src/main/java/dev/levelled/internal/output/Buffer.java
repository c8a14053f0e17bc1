package dev.levelled.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The characters that a thread has rendered, a byte each. A character beyond Latin-1 is a zero
 * byte, and stands at the same index of a second array; a real zero is always escaped.
 *
 * <p>A call that re-enters the library appends after the text of the outer call, and takes its own
 * part off again.
 */
public final class Buffer implements CharSequence {
  private static final int INITIAL_CAPACITY = 512;
  private static final int RETAINED_CAPACITY = 64 * 1024;
  private static final char[] NONE = {};
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle PAIRS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
  private static final short[] DIGIT_PAIRS = pairs(10);
  private static final short[] HEX_PAIRS = pairs(16);

  private final StringBuilder scratch = new StringBuilder();
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private char[] wide = NONE;
  private boolean anyWide;
  private int length;

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    int narrow = bytes[index] & 0xff;
    return anyWide && narrow == 0 ? wide[index] : (char) narrow;
  }

  @Override
  @SuppressWarnings("deprecation") // Latin-1 is just what that constructor reads, and it inlines.
  public String subSequence(int start, int end) {
    return anyWide
        ? new StringBuilder(end - start).append(this, start, end).toString()
        : new String(bytes, 0, start, end - start);
  }

  @Override
  public String toString() {
    return subSequence(0, length);
  }

  /** An empty builder, for a number on its way in. */
  public StringBuilder scratch() {
    scratch.setLength(0);
    return scratch;
  }

  /** Drops everything from {@code start} on. */
  void rollBack(int start) {
    length = start;
  }

  /** Removes and returns everything from {@code start} on. */
  public String take(int start) {
    String taken = subSequence(start, length);
    release(start);
    return taken;
  }

  /** Moves everything from {@code start} on to {@code out}. */
  public void moveTo(StringBuilder out, int start) {
    out.append(this, start, length);
    release(start);
  }

  /** Appends one character, unescaped. */
  public void append(char c) {
    byte[] to = reserve(1);
    if (c > 0xff) {
      if (wide.length < to.length) {
        wide = Arrays.copyOf(wide, to.length);
      }
      wide[length] = c;
      anyWide = true;
    }
    to[length++] = c > 0xff ? 0 : (byte) c;
  }

  /** Appends a label. */
  public void append(Label label) {
    if (label.packed() < 0) {
      append(label.text());
      return;
    }
    byte[] to = reserve(Label.CAPACITY);
    int at = length;
    WORDS.set(to, at, label.first());
    WORDS.set(to, at + Long.BYTES, label.second());
    WORDS.set(to, at + 2 * Long.BYTES, label.third());
    length = at + label.packed();
  }

  /** Appends the library's own text, which needs no escaping. */
  public void append(CharSequence trusted) {
    for (int i = 0; i < trusted.length(); i++) {
      append(trusted.charAt(i));
    }
  }

  /** Appends text that is known to be printable ASCII. */
  @SuppressWarnings("deprecation") // It drops high bytes, of which there are none.
  void appendAscii(String ascii) {
    int count = ascii.length();
    ascii.getBytes(0, count, reserve(count), length);
    length += count;
  }

  /**
   * Appends {@code text} if it is all printable ASCII that {@code escapes} leaves alone, and says
   * whether it was. Most values are short, so one pass that checks and copies beats a scan and a
   * bulk copy.
   */
  boolean appendIfPlain(String text, Escapes escapes) {
    int count = text.length();
    byte[] to = reserve(count);
    int at = length;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      if (!escapes.isPlain(c)) {
        return false;
      }
      to[at + i] = (byte) c;
    }
    length = at + count;
    return true;
  }

  /** Appends the last {@code count} decimal digits of a number that is not negative. */
  void appendDigits(long value, int count) {
    byte[] to = reserve(count);
    int start = length;
    length = start + count;
    int at = start + count;
    long rest = value;
    for (; at > start + 1; rest /= 100) {
      at -= 2;
      PAIRS.set(to, at, DIGIT_PAIRS[(int) (rest % 100)]);
    }
    if (at > start) {
      to[start] = (byte) ('0' + rest % 10);
    }
  }

  /** Appends the last four hexadecimal digits of a number. */
  public void appendHex(long value) {
    byte[] to = reserve(4);
    int at = length;
    PAIRS.set(to, at, HEX_PAIRS[(int) (value >>> 8) & 0xff]);
    PAIRS.set(to, at + 2, HEX_PAIRS[(int) value & 0xff]);
    length = at + 4;
  }

  /** Every number of two digits in {@code radix}, as the two bytes that print it. */
  private static short[] pairs(int radix) {
    short[] pairs = new short[radix * radix];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] =
          (short)
              ((Character.forDigit(i / radix, radix) << 8) | Character.forDigit(i % radix, radix));
    }
    return pairs;
  }

  private byte[] reserve(int count) {
    if (count > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), bytes.length * 2));
    }
    return bytes;
  }

  private void release(int start) {
    length = start;
    if (start == 0) {
      anyWide = false;
      if (bytes.length > RETAINED_CAPACITY) {
        bytes = new byte[INITIAL_CAPACITY];
        wide = NONE;
      }
    }
  }
}
