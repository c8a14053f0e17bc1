package dev.levelled.slf4j.internal.scan;

/** Small questions about text. None allocates, and none fails for an index outside the text. */
final class Chars {
  /** A longer run of spaces does not join a name to a value. */
  private static final int MOST_SPACES = 64;

  private Chars() {}

  /** The character at {@code i}, or zero outside the text. */
  static char at(CharSequence text, int i) {
    return i >= 0 && i < text.length() ? text.charAt(i) : 0;
  }

  /** The character before {@code i}, or zero at the start of the text. */
  static char before(CharSequence text, int i) {
    return at(text, i - 1);
  }

  /** Whether {@code expected} stands at {@code i}. */
  static boolean has(CharSequence text, int i, String expected) {
    for (int k = 0; k < expected.length(); k++) {
      if (at(text, i + k) != expected.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code lowerCase} stands at {@code i}, in any case. */
  static boolean hasAnyCase(CharSequence text, int i, String lowerCase) {
    for (int k = 0; k < lowerCase.length(); k++) {
      char c = at(text, i + k);
      if ((isUpper(c) ? c | 0x20 : c) != lowerCase.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  /** Where {@code expected} first starts from {@code start} and before {@code limit}, or -1. */
  static int find(CharSequence text, int start, int limit, String expected) {
    for (int i = start; i < Math.min(limit, text.length()); i++) {
      if (has(text, i, expected)) {
        return i;
      }
    }
    return -1;
  }

  static boolean isOneOf(char c, String choices) {
    return choices.indexOf(c) >= 0;
  }

  static boolean isLower(char c) {
    return c >= 'a' && c <= 'z';
  }

  static boolean isUpper(char c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isLetter(char c) {
    return isLower((char) (c | 0x20));
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetterOrDigit(char c) {
    return isLetter(c) || isDigit(c);
  }

  /** Whether {@code c} can be part of a name such as {@code spring.data-source.DB_2}. */
  static boolean isNamePart(char c) {
    return isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }

  /** Whether {@code c} is white space, a control character or the zero outside the text. */
  static boolean isBlank(char c) {
    return c <= ' ';
  }

  static int skipSpaces(CharSequence text, int start) {
    int i = start;
    while (i - start < MOST_SPACES && (at(text, i) == ' ' || at(text, i) == '\t')) {
      i++;
    }
    return i;
  }

  /** Skips line breaks too, as between the parts of JSON or XML. */
  static int skipWhiteSpace(CharSequence text, int start) {
    return skipAny(text, start, MOST_SPACES, " \t\r\n");
  }

  static int skipSpacesBack(CharSequence text, int end) {
    int i = end;
    while (end - i < MOST_SPACES && isOneOf(before(text, i), " \t")) {
      i--;
    }
    return i;
  }

  /** Skips at most {@code most} letters, digits and characters of {@code others}. */
  static int skipWord(CharSequence text, int start, int most, String others) {
    int i = start;
    for (int length = text.length(); i - start < most && i >= 0 && i < length; i++) {
      char c = text.charAt(i);
      if (!isLetterOrDigit(c) && !isOneOf(c, others)) {
        break;
      }
    }
    return i;
  }

  /** Skips at most {@code most} characters of {@code choices}. */
  static int skipAny(CharSequence text, int start, int most, String choices) {
    int i = start;
    while (i - start < most && isOneOf(at(text, i), choices)) {
      i++;
    }
    return i;
  }

  /** Skips the digits of a number, as far as any count or port goes. */
  static int skipDigits(CharSequence text, int start) {
    return skipAny(text, start, 20, "0123456789");
  }

  /** The length of the line break at {@code i}, which may be real, escaped or a wire log's. */
  static int lineBreak(CharSequence text, int i) {
    return switch (at(text, i)) {
      case '\n' -> 1;
      case '\r' -> at(text, i + 1) == '\n' ? 2 : 1;
      case '\\' -> has(text, i, "\\r\\n") ? 4 : has(text, i, "\\n") ? 2 : 0;
      case '[' -> has(text, i, "[\\r][\\n]") ? 8 : has(text, i, "[\\n]") ? 4 : 0;
      default -> 0;
    };
  }

  static boolean endsLine(CharSequence text, int i) {
    return i >= text.length() || lineBreak(text, i) > 0;
  }

  static int lineEnd(CharSequence text, int start) {
    int i = start;
    while (!endsLine(text, i)) {
      i++;
    }
    return i;
  }
}
