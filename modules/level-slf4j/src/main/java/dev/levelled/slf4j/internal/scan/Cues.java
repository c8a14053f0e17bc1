package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;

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

  private final byte[] table = new byte[1 << 15];

  /** One wherever the table has any mark. */
  private final byte[] marked = new byte[table.length];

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
      marked[index] = 1;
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
   * Looks at {@code count} places, every second one from {@code start} on, which must be past
   * {@code from}. The result has a bit for each, the first in the highest, that is set if a cue may
   * end at that place or right after it. The loop has no branch for the processor to mispredict.
   */
  long sample(CharSequence text, int from, int start, int count) {
    byte[] marks = marked;
    long hits = 0;
    int window = before(text, from, start - 1) & 31;
    int end = start + 2 * count - 1;
    for (int i = start; i < end; i += 2) {
      int last = text.charAt(i) & 31;
      hits =
          2 * hits
              + marks[(window << 10 | (text.charAt(i - 1) & 31) << 5 | last) & (marks.length - 1)];
      window = last;
    }
    return hits << (Long.SIZE - count);
  }

  /** The bits of the rules that have a cue whose last character is at {@code last}. */
  int rulesAt(CharSequence text, int from, int last) {
    char second = before(text, from, last - 1);
    char third = before(text, from, last);
    int rules = table[index(second, third, at(text, last))] & (START - 1);
    return rules != 0 && table[index(before(text, from, last - 2), second, third)] < 0 ? rules : 0;
  }

  private static int index(int first, int second, int third) {
    return (first & 31) << 10 | (second & 31) << 5 | (third & 31);
  }
}
