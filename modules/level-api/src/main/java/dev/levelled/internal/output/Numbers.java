package dev.levelled.internal.output;

import java.util.UUID;

/** Numbers and UUIDs, in the text of their {@code toString()} but without its garbage. */
public final class Numbers {
  private Numbers() {}

  /** Appends a whole number. Most are small, and this much is short enough to be inlined. */
  public static void append(long value, Buffer out) {
    if (value >= 0 && value < 100) {
      appendUpToTwoDigits((int) value, out);
    } else {
      appendAny(value, out);
    }
  }

  private static void appendAny(long value, Buffer out) {
    if (value < 0) {
      out.append(out.scratch().append(value));
    } else if (value < 10_000) {
      appendUpToFourDigits((int) value, out);
    } else if (value < 100_000_000) {
      appendUpToFourDigits((int) value / 10_000, out);
      out.appendFourDigits((int) value % 10_000);
    } else {
      appendAny(value / 10_000, out);
      out.appendFourDigits((int) (value % 10_000));
    }
  }

  private static void appendUpToFourDigits(int value, Buffer out) {
    if (value < 100) {
      appendUpToTwoDigits(value, out);
    } else {
      appendUpToTwoDigits(value / 100, out);
      out.appendTwoDigits(value % 100);
    }
  }

  private static void appendUpToTwoDigits(int value, Buffer out) {
    if (value < 10) {
      out.append((char) ('0' + value));
    } else {
      out.appendTwoDigits(value);
    }
  }

  static void append(float value, Buffer out) {
    out.append(out.scratch().append(value));
  }

  /** Amounts of at most two decimals skip the JDK's general algorithm, and read the same. */
  static void append(double value, Buffer out) {
    long hundredths = (long) (value * 100 + 0.5);
    if (hundredths <= 0 || hundredths >= 1_000_000_000 || hundredths / 100.0 != value) {
      out.append(out.scratch().append(value));
      return;
    }
    append(hundredths / 100, out);
    out.append('.');
    int fraction = (int) (hundredths % 100);
    if (fraction % 10 == 0) {
      out.append((char) ('0' + fraction / 10));
    } else {
      out.appendTwoDigits(fraction);
    }
  }

  /** Appends a UUID. */
  public static void append(UUID id, Buffer out) {
    long high = id.getMostSignificantBits();
    long low = id.getLeastSignificantBits();
    out.appendHex(high >>> 48);
    out.appendHex(high >>> 32);
    out.append('-');
    out.appendHex(high >>> 16);
    out.append('-');
    out.appendHex(high);
    out.append('-');
    out.appendHex(low >>> 48);
    out.append('-');
    out.appendHex(low >>> 32);
    out.appendHex(low >>> 16);
    out.appendHex(low);
  }
}
