package dev.levelled.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The characters of one rendering, a byte each. A character beyond Latin-1 is a zero byte, and
 * stands at the same index of a second array; a real zero is always escaped.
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

  /** An empty builder, for a number on its way in. */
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
    out.append(this, 0, length);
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
    if (label.packed() < 0) {
      append(label.text());
      return;
    }
    length = put(label, reserve(Label.CAPACITY), length);
  }

  /** Appends the library's own text, which needs no escaping. */
  public final void append(CharSequence trusted) {
    for (int i = 0; i < trusted.length(); i++) {
      append(trusted.charAt(i));
    }
  }

  /** Appends a label, and text that is known to be printable ASCII. */
  @SuppressWarnings("deprecation") // It drops high bytes, of which there are none.
  final void appendAscii(Label label, String ascii) {
    int count = ascii.length();
    if (label.packed() < 0) {
      append(label.text());
      append(ascii);
      return;
    }
    byte[] to = reserve(Label.CAPACITY + count);
    int at = put(label, to, length);
    length = at + count;
    ascii.getBytes(0, count, to, at);
  }

  /**
   * Appends a label and a whole string, in quotes for JSON, if the string is printable ASCII that
   * needs no escape; and says whether it did. Most are short, so one pass that checks and copies
   * beats a scan and a bulk copy.
   */
  final boolean appendIfPlain(Label label, String text, boolean json) {
    if (label.packed() < 0) {
      return false;
    }
    int count = text.length();
    byte[] to = reserve(Label.CAPACITY + count + 2);
    int at = put(label, to, length);
    if (json) {
      to[at++] = '"';
    }
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (json && (c == '"' || c == '\\'))) {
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

  /** Copies a packed label, and returns the position after it. */
  private static int put(Label label, byte[] to, int at) {
    if (label.packed() == 1) {
      to[at] = (byte) label.first();
    } else if (label.packed() > 0) {
      WORDS.set(to, at, label.first());
      if (label.packed() > Long.BYTES) {
        WORDS.set(to, at + Long.BYTES, label.second());
      }
      if (label.packed() > 2 * Long.BYTES) {
        WORDS.set(to, at + 2 * Long.BYTES, label.third());
      }
    }
    return at + label.packed();
  }

  /** Appends the last {@code count} decimal digits of a number that is not negative. */
  final void appendDigits(long value, int count) {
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
