package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;
import dev.levelled.internal.options.CredentialNames;

/** The arguments of a command, printed with spaces between them or as a list. */
final class CommandLines {
  private CommandLines() {}

  /** Where the argument after the one that ends at {@code end} starts, unless it is an option. */
  static int nextArgument(CharSequence text, int end) {
    int gap = end + Quotes.length(text, end);
    int next = skipSpaces(text, skipAny(text, gap, 1, ","));
    boolean option = at(text, next + Quotes.length(text, next)) == '-';
    // In "option '--password' needs a value", only the option is quoted.
    boolean mention = gap > end && Quotes.length(text, next) == 0;
    return next == gap || option || mention ? NONE : next;
  }

  /** Masks the argument at {@code start}; the one before it ends at {@code previousEnd}. */
  static int maskArgument(CharSequence text, int previousEnd, int start, Masks masks) {
    if (Quotes.length(text, start) > 0) {
      return Quotes.mask(text, start, CredentialKind.PASSWORD, masks);
    }
    if (Placeholders.isAt(text, start) || isUsage(text, start)) {
      return NONE;
    }
    if (at(text, previousEnd) != ',') {
      return Prose.isCommonWord(text, start)
          ? NONE
          : masks.add(text, start, Boundaries.wordEnd(text, start));
    }
    int first = Boundaries.wordEnd(text, start);
    int end = first;
    while (at(text, end) == ' ' && end - first < 200) { // In a list, an argument may have spaces.
      end = Boundaries.wordEnd(text, end + 1);
    }
    return masks.add(text, start, isOneOf(at(text, end), ",]") ? end : first);
  }

  /** Whether it is the PASSWORD of a help text's {@code --password PASSWORD}. */
  private static boolean isUsage(CharSequence text, int start) {
    int end = Prose.wordEnd(text, start);
    return end != NONE
        && isUpper(at(text, end - 1))
        && CredentialNames.kindOf(text, start, end) != null;
  }
}
