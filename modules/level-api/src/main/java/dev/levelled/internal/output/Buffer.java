package dev.levelled.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The characters of one rendering. Most text is Latin-1, so each character takes one byte. For any
 * other character that byte is zero, and the character stands at the same index of {@code wide}.
 * The character U+0000 cannot be confused with that, since it is always escaped.
 */
public class Buffer implements CharSequence {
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
  public final int length() {
    return length;
  }

  @Override
  public final char charAt(int index) {
    int narrow = bytes[index] & 0xff;
    return anyWide && narrow == 0 ? wide[index] : (char) narrow;
  }

  @Override
  @SuppressWarnings("deprecation") // Latin-1 is just what that constructor reads, and it inlines.
  public final String subSequence(int start, int end) {
    return anyWide
        ? new StringBuilder(end - start).append(this, start, end).toString()
        : new String(bytes, 0, start, end - start);
  }

  @Override
  public final String toString() {
    return subSequence(0, length);
  }

  /** An empty, reused builder, in which the JDK can format a number without allocating. */
  public final StringBuilder scratch() {
    scratch.setLength(0);
    return scratch;
  }

  /** Drops everything from {@code start} on. */
  final void rollBack(int start) {
    length = start;
  }

  /** Removes and returns everything. */
  public final String take() {
    String taken = toString();
    release();
    return taken;
  }

  /** Moves everything to {@code out}. */
  public final void moveTo(StringBuilder out) {
    BuilderCopy.append(this, out);
    release();
  }

  /** Appends one character, unescaped. */
  public final void append(char c) {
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
  public final void append(Label label) {
    length = put(label, 0);
  }

  /** Appends the library's own text, which needs no escaping. */
  public final void append(CharSequence trusted) {
    for (int i = 0; i < trusted.length(); i++) {
      append(trusted.charAt(i));
    }
  }

  /**
   * Appends a label and a whole string, in quotes for JSON, if the string is Latin-1 that needs no
   * escape; and says whether it did. Most are short, so one pass that checks and copies beats a
   * scan and a bulk copy.
   */
  final boolean appendIfPlain(Label label, String text, boolean json) {
    int count = text.length();
    int at = put(label, count + 2);
    byte[] to = bytes;
    if (json) {
      to[at++] = '"';
    }
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && (c < 0xa0 || c > 0xff)) || (json && (c == '"' || c == '\\'))) {
        return false;
      }
      to[at + i] = (byte) c;
    }
    at += count;
    if (json) {
      to[at++] = '"';
    }
    length = at;
    return true;
  }

  /**
   * Copies a label to the end, with room for {@code after} more characters, and returns the
   * position after it. The length stays as it is.
   */
  @SuppressWarnings("deprecation") // It drops high bytes, of which there are none.
  private int put(Label label, int after) {
    int count = label.length();
    byte[] to = reserve(Math.max(Label.PACKED, count) + after);
    int at = length;
    if (!label.isLatin1()) {
      append(label.text());
      length = at;
    } else if (count > Label.PACKED) {
      label.text().getBytes(0, count, to, at);
    } else if (count == 1) {
      to[at] = (byte) label.first();
    } else if (count > 0) {
      WORDS.set(to, at, label.first());
      if (count > Long.BYTES) {
        WORDS.set(to, at + Long.BYTES, label.second());
      }
      if (count > 2 * Long.BYTES) {
        WORDS.set(to, at + 2 * Long.BYTES, label.third());
      }
    }
    return at + count;
  }

  /** Appends a number from 0 to 99 as two digits. */
  final void appendTwoDigits(int value) {
    PAIRS.set(reserve(2), length, DIGIT_PAIRS[value]);
    length += 2;
  }

  /** Appends a number from 0 to 9,999 as four digits. */
  final void appendFourDigits(int value) {
    byte[] to = reserve(4);
    int at = length;
    PAIRS.set(to, at, DIGIT_PAIRS[value / 100]);
    PAIRS.set(to, at + 2, DIGIT_PAIRS[value % 100]);
    length = at + 4;
  }

  /** Appends the last four hexadecimal digits of a number. */
  public final void appendHex(long value) {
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
      grow(count);
    }
    return bytes;
  }

  private void grow(int count) {
    bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), bytes.length * 2));
  }

  private void release() {
    length = 0;
    anyWide = false;
    if (bytes.length > RETAINED_CAPACITY) {
      bytes = new byte[INITIAL_CAPACITY];
      wide = NONE;
    }
  }
}
