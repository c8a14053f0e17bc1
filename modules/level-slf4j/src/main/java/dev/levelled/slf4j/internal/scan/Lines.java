package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.lineBreak;
import static dev.levelled.slf4j.internal.scan.Chars.lineEnd;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpacesBack;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/** Values that are bounded by lines, as in YAML, a properties file or a block of HTTP headers. */
final class Lines {
  private Lines() {}

  /** Whether only indentation stands between a line break and the name at {@code name}. */
  static boolean startsLine(CharSequence text, int name) {
    int start = beforeIndentation(text, name);
    char previous = before(text, start);
    return previous == '\n' || (previous == 'n' && before(text, start - 1) == '\\');
  }

  /** Whether only indentation stands before the name at {@code name}. */
  static boolean startsText(CharSequence text, int name) {
    return beforeIndentation(text, name) == 0;
  }

  /** Whether YAML's value is on the next lines: after {@code |} or {@code >}, or as one word. */
  static boolean startsBlock(CharSequence text, int name, int value) {
    if (lineBreak(text, value) > 0 && (startsLine(text, name) || startsText(text, name))) {
      int word = skipSpaces(text, value + lineBreak(text, value));
      int end = skipWord(text, word, 200, "-_+/=!#$%&*.@^~");
      return end > word && endsLine(text, end);
    }
    return isOneOf(at(text, value), "|>") && endsLine(text, skipAny(text, value + 1, 2, "+-"));
  }

  /** Masks the lines after {@code value} that are indented further than the name. */
  static int maskBlock(CharSequence text, int name, int value, Masks masks) {
    int indentation = name - beforeIndentation(text, name);
    int start = NONE;
    int end = lineEnd(text, value);
    while (end < text.length()) {
      int line = end + lineBreak(text, end);
      int content = skipSpaces(text, line);
      if (content - line <= indentation || (start == NONE && has(text, content, Masks.MASK))) {
        break;
      }
      start = start == NONE ? content : start;
      end = lineEnd(text, content);
    }
    return start == NONE ? NONE : masks.add(text, start, end);
  }

  /** The dash of a YAML list counts as indentation. */
  private static int beforeIndentation(CharSequence text, int name) {
    int start = skipSpacesBack(text, name);
    return start < name && before(text, start) == '-' ? skipSpacesBack(text, start - 1) : start;
  }
}
