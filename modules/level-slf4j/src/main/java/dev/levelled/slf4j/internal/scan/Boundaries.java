package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.lineBreak;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/**
 * Decides where a value ends that has no quotes. Punctuation belongs to the value unless what
 * follows it shows otherwise, so {@code p&ss} stays whole and {@code &ssl=true} is left alone.
 */
final class Boundaries {
  private static final int LONGEST_NAME = 80;

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private static final String CLOSING_PUNCTUATION = ")]}>\"'`\\.,;:/";
  private static final int LONGEST_PUNCTUATION = 16;

  private Boundaries() {}

  /** Where the value at {@code start} ends, if it can have no spaces. */
  static int wordEnd(CharSequence text, int start) {
    int opened = NONE;
    int depth = 0;
    for (int i = start; ; i++) {
      char c = at(text, i);
      if (depth > 0 && c == CLOSERS.charAt(opened)) {
        depth--;
      } else if (endsAt(text, i)) {
        return i;
      } else if (depth == 0 ? isOneOf(c, OPENERS) : c == OPENERS.charAt(opened)) {
        opened = OPENERS.indexOf(c);
        depth++;
      }
    }
  }

  /** Whether the character at {@code i} is no longer part of a value that reaches it. */
  static boolean endsAt(CharSequence text, int i) {
    char c = at(text, i);
    char next = at(text, i + 1);
    return switch (c) {
      case ')', ']', '}', '>', '"', '\'', '`' -> isFollowedByBreak(text, i);
      case ',', ';' -> isFollowedByBreak(text, i) || startsPair(text, i + 1, c == ';');
      case '&' ->
          startsPair(text, has(text, i, "&amp;") ? i + 5 : i + 1, false) || has(text, i, "&quot;");
      case '|' -> startsPair(text, i + 1, false);
      case '.', ':' -> isBlank(next);
      case '<' -> next == '/';
      case '[' -> lineBreak(text, i) > 0;
      case '\\' -> endsAtEscape(text, i);
      default -> isBlank(c);
    };
  }

  /** Whether the punctuation at {@code i} runs up to a space, or to another part of a structure. */
  static boolean isFollowedByBreak(CharSequence text, int i) {
    int end = i;
    while (!endsLine(text, end) && isOneOf(at(text, end), CLOSING_PUNCTUATION)) {
      boolean endsElement =
          isOneOf(at(text, end), "\"'")
              && at(text, end + 1) == ','
              && !isLetterOrDigit(at(text, end + 2));
      if (endsElement || ++end - i == LONGEST_PUNCTUATION) {
        return true;
      }
    }
    return isBlank(at(text, end)) || endsLine(text, end) || (end > i && startsNextPart(text, end));
  }

  /** Whether a tag, a nested structure or a pair starts at {@code i}, after some punctuation. */
  private static boolean startsNextPart(CharSequence text, int i) {
    char previous = at(text, i - 1);
    if (isOneOf(at(text, i), "([{<")) {
      return has(text, i, "</") || isOneOf(previous, ",>") || startsPair(text, i + 1, false);
    }
    return isOneOf(previous, ",;\"") && startsPair(text, i, false);
  }

  /** Whether a name and its {@code =} or {@code :} start at {@code start}. */
  static boolean startsPair(CharSequence text, int start, boolean spacesInName) {
    int name = skipAny(text, start + Quotes.length(text, start), 2, "-");
    int end = skipWord(text, name, LONGEST_NAME, spacesInName ? "_-.%[]/ " : "_-.%[]/");
    int quote = Quotes.length(text, end);
    int separator = skipAny(text, end + quote, 1, " ");
    char c = at(text, separator);
    char next = at(text, separator + 1);
    return end > name
        && at(text, name) != ' '
        && (c == '='
            || (c == '-' && next == '>')
            || (c == ':' && (quote > 0 || next == ' ' || next == '"')));
  }

  private static boolean endsAtEscape(CharSequence text, int i) {
    int lineBreak = lineBreak(text, i);
    if (lineBreak > 0) {
      int line = i + lineBreak;
      return lineBreak > 2
          || isFollowedByBreak(text, line)
          || startsPair(text, line, false)
          || has(text, line, "\\t");
    }
    return has(text, i, "\\u0026") || (Quotes.length(text, i) > 0 && isFollowedByBreak(text, i));
  }
}
