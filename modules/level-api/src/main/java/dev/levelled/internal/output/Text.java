package dev.levelled.internal.output;

/** A buffer that takes numbers, and users' text in a form that stays on one line. */
public final class Text extends Buffer {
  private static final int LONGEST_ESCAPE = 6;
  private static final Label TRUE = Label.of("true");
  private static final Label FALSE = Label.of("false");

  private final StringBuilder scratch = new StringBuilder();

  /** Drops everything from about {@code end} on, keeping escapes and surrogate pairs whole. */
  public void cut(int start, int end) {
    int length = Math.max(start, Math.min(end, length()));
    for (int i = length - 1; i >= start && i > length - LONGEST_ESCAPE; i--) {
      if (charAt(i) == '\\' && (i == length - 1 || charAt(i + 1) == 'u')) {
        rollBack(i);
        return;
      }
    }
    boolean splitsPair = length > start && Character.isHighSurrogate(charAt(length - 1));
    rollBack(splitsPair ? length - 1 : length);
  }

  public void append(boolean value) {
    append(value ? TRUE : FALSE);
  }

  public void append(long value) {
    if (value < 0) {
      appendScratch(scratch().append(value));
    } else if (value < 10) {
      append((char) ('0' + value));
    } else {
      int digits = 2;
      for (long bound = 100; digits < 19 && value >= bound; bound *= 10) {
        digits++;
      }
      appendDigits(value, digits);
    }
  }

  public void append(float value) {
    appendScratch(scratch().append(value));
  }

  /** Amounts of at most two decimals skip the JDK's general algorithm, and read the same. */
  public void append(double value) {
    long hundredths = (long) (value * 100 + 0.5);
    if (hundredths <= 0 || hundredths >= 1_000_000_000 || hundredths / 100.0 != value) {
      appendScratch(scratch().append(value));
      return;
    }
    append(hundredths / 100);
    append('.');
    long fraction = hundredths % 100;
    if (fraction % 10 == 0) {
      appendDigits(fraction / 10, 1);
    } else {
      appendDigits(fraction, 2);
    }
  }

  public void appendEscaped(CharSequence text, int start, int end) {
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

  /** The same for a whole string, quickly while it is ASCII. */
  public void appendEscaped(String text) {
    if (!appendIfPlain(text)) {
      appendEscaped(text, 0, text.length());
    }
  }

  public void appendEscaped(char c) {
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
        appendHex(c);
      }
    }
  }

  /** An empty builder, for a number on its way in. */
  public StringBuilder scratch() {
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
    for (int i = 0; i < number.length(); i++) {
      append(number.charAt(i));
    }
  }
}
