package dev.levelled.internal;

import java.util.Arrays;

/**
 * The buffer that a thread renders into. A call that re-enters the library appends after the text
 * of the outer call, and takes its own part off again.
 */
final class Text {
  private static final int INITIAL_CAPACITY = 512;
  private static final int RETAINED_CAPACITY = 32 * 1024;
  private static final int LONGEST_ESCAPE = 6;

  private final StringBuilder scratch = new StringBuilder();
  private char[] chars = new char[INITIAL_CAPACITY];
  private int length;

  int length() {
    return length;
  }

  /** Drops everything from {@code start} on. */
  void rollBack(int start) {
    length = start;
  }

  /** Drops everything from about {@code end} on, keeping escapes and surrogate pairs whole. */
  void cut(int start, int end) {
    length = Math.max(start, Math.min(end, length));
    for (int i = length - 1; i >= start && i > length - LONGEST_ESCAPE; i--) {
      if (chars[i] == '\\' && (i == length - 1 || chars[i + 1] == 'u')) {
        length = i;
        return;
      }
    }
    if (length > start && Character.isHighSurrogate(chars[length - 1])) {
      length--;
    }
  }

  /** Removes and returns everything from {@code start} on. */
  String take(int start) {
    String taken = new String(chars, start, length - start);
    release(start);
    return taken;
  }

  /** Moves everything from {@code start} on to {@code out}. */
  void moveTo(StringBuilder out, int start) {
    out.append(chars, start, length - start);
    release(start);
  }

  void append(char c) {
    reserve(1)[length++] = c;
  }

  /** Appends the library's own text, which needs no escaping. */
  void append(String trusted) {
    int count = trusted.length();
    trusted.getChars(0, count, reserve(count), length);
    length += count;
  }

  void append(long value) {
    if (value < 0) {
      appendScratch(scratch().append(value));
      return;
    }
    int digits = 1;
    for (long bound = 10; digits < 19 && value >= bound; bound *= 10) {
      digits++;
    }
    char[] to = reserve(digits);
    long rest = value;
    for (int i = length + digits - 1; i >= length; i--) {
      to[i] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
  }

  void append(float value) {
    appendScratch(scratch().append(value));
  }

  void append(double value) {
    appendScratch(scratch().append(value));
  }

  /** Appends a user's text so that it stays on one line. */
  void appendEscaped(CharSequence text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (Character.isHighSurrogate(c)
          && i + 1 < end
          && Character.isLowSurrogate(text.charAt(i + 1))) {
        append(c);
        append(text.charAt(++i));
      } else {
        appendEscaped(c);
      }
    }
  }

  /** The same for the first {@code end} characters of a string, quickly while they are ASCII. */
  void appendEscaped(String text, int end) {
    char[] to = reserve(end);
    int at = length;
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        length = at + i;
        appendEscaped(text, i, end);
        return;
      }
      to[at + i] = c;
    }
    length = at + end;
  }

  void appendEscaped(char c) {
    if (!needsEscape(c)) {
      append(c);
      return;
    }
    switch (c) {
      case '\n' -> append("\\n");
      case '\r' -> append("\\r");
      case '\t' -> append("\\t");
      default -> {
        append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          append(Character.forDigit((c >> shift) & 0xf, 16));
        }
      }
    }
  }

  /** An empty builder, for a number on its way in. */
  StringBuilder scratch() {
    scratch.setLength(0);
    return scratch;
  }

  /** Whatever breaks a line, drives a terminal, reorders what follows, or cannot be encoded. */
  private static boolean needsEscape(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || Character.isSurrogate(c);
  }

  private void appendScratch(StringBuilder number) {
    int count = number.length();
    number.getChars(0, count, reserve(count), length);
    length += count;
  }

  private char[] reserve(int count) {
    if (count > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.max(Math.addExact(length, count), chars.length * 2));
    }
    return chars;
  }

  private void release(int start) {
    length = start;
    if (start == 0 && chars.length > RETAINED_CAPACITY) {
      chars = new char[INITIAL_CAPACITY];
    }
  }
}
