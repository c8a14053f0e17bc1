package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/**
 * Finds the few places in a text where a rule is worth asking. Nearly all the time of a scan is
 * spent here.
 *
 * <p>Each rule has cues of four characters, such as the {@code word} of {@code password}. A table
 * holds the first three and the last three of each, so it is enough to look at every second place.
 * Only five bits of a character count. That ignores case, and it means that a cue may be found
 * where it does not stand, so the rule must check.
 */
final class Cues {
  static final int LENGTH = 4;

  /** In a cue, this stands for any character. */
  private static final char ANY = '?';

  /** In the table, this marks the start of a cue. The lower bits name the rules of a cue's end. */
  private static final int START = 0x80;

  /** The bits that rules may have. */
  static final int RULES = START - 1;

  private final byte[] table = new byte[1 << 15];

  /** Makes each of {@code cues} call for the rule with that bit. */
  void add(int rule, String... cues) {
    for (String cue : cues) {
      mark(START, cue.substring(0, LENGTH - 1), 0);
      mark(rule, cue.substring(1), 0);
    }
  }

  private void mark(int bit, String rest, int index) {
    if (rest.isEmpty()) {
      table[index] |= (byte) bit;

      return;
    }
    char c = rest.charAt(0);
    for (int code = 0; code < 32; code++) {
      if (c == ANY || code == (c & 31) || code == (Character.toUpperCase(c) & 31)) {
        mark(bit, rest.substring(1), index << 5 | code);
      }
    }
  }

  /**
   * The index of the last character of the first cue of a {@code wanted} rule that ends at or after
   * {@code start}, which must be past {@code from}.
   */
  int next(CharSequence text, int from, int start, int wanted) {
    byte[] marks = table;
    int length = text.length();
    int first = before(text, from, Math.min(start - 1, length)) & 31;
    for (int i = start; i < length; i += 2) {
      int third = text.charAt(i) & 31;
      int window = (first << 10 | (text.charAt(i - 1) & 31) << 5 | third) & (marks.length - 1);
      int mark = marks[window];
      if (mark != 0) {
        if ((mark & wanted) != 0 && startsCue(before(text, from, i - 2), window)) {
          return i;
        }
        int later = (window << 5 | (at(text, i + 1) & 31)) & (marks.length - 1);
        if ((mark & START) != 0 && (marks[later] & wanted) != 0 && i + 1 < length) {
          return i + 1;
        }
      }
      first = third;
    }
    return NONE;
  }

  /** The bits of the rules that may have a cue whose last character is at {@code last}. */
  int rulesAt(CharSequence text, int from, int last) {
    int first = before(text, from, last - 1) & 31;
    int second = before(text, from, last) & 31;
    return table[first << 10 | second << 5 | (at(text, last) & 31)] & RULES;
  }

  /** Whether a cue starts with {@code first} and the first two characters of {@code window}. */
  private boolean startsCue(char first, int window) {
    return (table[(first & 31) << 10 | window >> 5] & START) != 0;
  }
}
