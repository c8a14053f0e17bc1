package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isLower;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialNames;

/** What stands in the place of a secret and is none: {@code null}, {@code ?}, {@code [hidden]}. */
final class Placeholders {
  private static final int LONGEST = 120;

  private static final WordList WORDS =
      new WordList(
          """
          null nil none undefined true false yes no n/a empty optional.empty unset hidden masked
          redacted protected filtered omitted bearer basic
          """);

  private Placeholders() {}

  /** Whether the unquoted value at {@code start} is a placeholder or a mask. */
  static boolean isAt(CharSequence text, int start) {
    int end = end(text, start);
    return has(text, start, Masks.MASK)
        || (end != NONE
            && (Boundaries.endsAt(text, end) || Boundaries.isFollowedByBreak(text, end)));
  }

  /** Where the placeholder at {@code start} ends, if there is one. */
  static int end(CharSequence text, int start) {
    char second = at(text, start + 1);
    return switch (at(text, start)) {
      case '?' -> skipDigits(text, start + 1);
      case ':' -> isLower(second) ? wordsEnd(text, start + 1, "_") : NONE;
      case '$', '#' ->
          second == '{'
              ? closedBy('}', text, skipWord(text, start + 2, LONGEST, "_.-"))
              : variableEnd(text, start);
      case '{' -> closedBy('}', text, skipDigits(text, start + 1));
      case '<' -> closedBy('>', text, wordsEnd(text, start + 1, " -_"));
      case '[' ->
          isOneOf(second, "BC") && at(text, start + 2) == '@'
              ? hashEnd(text, start + 2)
              : closedBy(']', text, wordEnd(text, start + 1));
      case '(' ->
          closedBy(
              ')',
              text,
              has(text, start, "(not ")
                  ? wordsEnd(text, start + 1, " ")
                  : wordEnd(text, start + 1));
      default -> Math.max(wordEnd(text, start), classNameEnd(text, start));
    };
  }

  private static int wordEnd(CharSequence text, int start) {
    int end = skipWord(text, start, LONGEST, "/");
    end = hasAnyCase(text, end, ".empty") ? end + ".empty".length() : end;
    return WORDS.contains(text, start, end) ? end : NONE;
  }

  /** SQL's {@code $1}, or a shell's {@code $DB_PASSWORD}. */
  private static int variableEnd(CharSequence text, int start) {
    int end = skipWord(text, start + 1, LONGEST, "_");
    boolean numbered = end == start + 2 && isDigit(at(text, start + 1));
    boolean named =
        find(text, start, end, "_") > 0 && CredentialNames.kindOf(text, start, end) != null;
    return numbered || named ? end : NONE;
  }

  /** Such as {@code java.net.ConnectException} or {@code com.acme.Token@1b6d3586}. */
  private static int classNameEnd(CharSequence text, int start) {
    int packages = 0;
    int i = start;
    while (isLower(at(text, i)) && i - start < LONGEST) {
      int dot = skipAny(text, i, 20, "abcdefghijklmnopqrstuvwxyz0123456789");
      if (at(text, dot) != '.') {
        return NONE;
      }
      packages++;
      i = dot + 1;
    }
    if (packages < 2 || !isUpper(at(text, i)) || !isLetter(at(text, i + 1))) {
      return NONE;
    }
    int end = wordsEnd(text, i, "$");
    return at(text, end) == '@' ? hashEnd(text, end) : end;
  }

  private static int hashEnd(CharSequence text, int atSign) {
    return skipAny(text, atSign + 1, 8, "0123456789abcdef");
  }

  private static int wordsEnd(CharSequence text, int start, String others) {
    int i = start;
    while (i - start < LONGEST && (isLetter(at(text, i)) || isOneOf(at(text, i), others))) {
      i++;
    }
    return i;
  }

  private static int closedBy(char closer, CharSequence text, int i) {
    return at(text, i) == closer ? i + 1 : NONE;
  }
}
