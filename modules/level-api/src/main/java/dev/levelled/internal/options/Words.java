package dev.levelled.internal.options;

/**
 * Reads the words of a name from its end, in any of the usual spellings, without allocating. The
 * expression {@code c | 0x20} turns an ASCII letter to lower case.
 */
final class Words {
  /** What the methods return when the words are not there. */
  static final int ABSENT = -1;

  private static final int LONGEST_GAP = 4;

  private Words() {}

  /**
   * Where {@code phrase} starts, if the text ends with it at {@code end}. The phrase is in lower
   * case, and a space in it stands for any gap between words, or for none.
   */
  static int startOf(String phrase, CharSequence text, int from, int end) {
    int at = end;
    for (int i = phrase.length() - 1; i >= 0; i--) {
      char wanted = phrase.charAt(i);
      if (wanted == ' ') {
        at = beforeGap(text, from, at);
      } else if (at == from || (text.charAt(--at) | 0x20) != wanted) {
        return ABSENT;
      }
    }
    return at;
  }

  /** Where the last word starts, if it is one of {@code words}. */
  static int startOfAny(String[] words, CharSequence text, int from, int end) {
    for (String word : words) {
      int start = startOf(word, text, from, end);
      if (start != ABSENT && startsWord(text, from, start)) {
        return start;
      }
    }
    return ABSENT;
  }

  /** Where the previous word ends, given that one starts at {@code start}. */
  static int beforeGap(CharSequence text, int from, int start) {
    int at = start;
    while (at > from && start - at < LONGEST_GAP && isGap(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** Whether a word starts at {@code at}, as {@code Code} does in {@code pinCode} and PINCode. */
  static boolean startsWord(CharSequence text, int from, int at) {
    if (at == from || !isLetter(text.charAt(at - 1))) {
      return true;
    }
    return Character.isUpperCase(text.charAt(at))
        && (Character.isLowerCase(text.charAt(at - 1))
            || (at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1))));
  }

  static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  private static boolean isGap(char c) {
    return c == '_' || c == '-' || c == '.' || c == ' ' || c == '$' || (c >= '0' && c <= '9');
  }
}
