package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/**
 * A value that follows its name with no separator: {@code --password S}, SQL's {@code PASSWORD 'S'}
 * or the tuple {@code (db.password,S)}. Sentences look the same, so each form asks for more proof.
 */
final class Juxtaposed {
  private static final int SHORTEST_PASSWORD = 8;
  private static final int SHORTEST_TOKEN = 20;
  private static final int LONGEST_LOOK = 64;

  private Juxtaposed() {}

  /** Masks the value after the name from {@code name} to {@code nameEnd}, if one follows. */
  static int mask(CharSequence text, int name, int nameEnd, CredentialKind kind, Masks masks) {
    if (at(text, name) == '-') {
      boolean takesNoValue = has(text, name, "--no-") || has(text, name, "--ask-");
      int argument = takesNoValue ? NONE : CommandLines.nextArgument(text, nameEnd);
      return argument == NONE ? NONE : CommandLines.maskArgument(text, nameEnd, argument, masks);
    }
    int quote = Quotes.length(text, nameEnd);
    if (at(text, nameEnd + quote) == ',') {
      boolean tuple = before(text, name - quote) == '(';
      return tuple ? maskSecondOfTuple(text, nameEnd + quote + 1, kind, masks) : NONE;
    }
    if (!isOneOf(at(text, nameEnd), " \t(") || before(text, name) == '/') {
      return NONE;
    }
    int value = has(text, nameEnd, " is ") ? nameEnd + 4 : nameEnd + 1;
    boolean password = kind == CredentialKind.PASSWORD;
    if (Quotes.length(text, value) > 0) {
      boolean keyword =
          (isUpper(at(text, nameEnd - 1)) && kind != CredentialKind.AUTHORIZATION)
              || hasAnyCase(text, nameEnd - 4, "_key");
      boolean opens = (password || keyword) && !Quotes.endsOuterString(text, value);
      return opens ? Quotes.mask(text, value, kind, masks) : NONE;
    }
    if (at(text, nameEnd) == '(' || Placeholders.isAt(text, value)) {
      return NONE;
    }
    if (has(text, nameEnd, " is: ")) {
      return Assignments.mask(text, name, nameEnd + 3, kind, masks);
    }
    int start = at(text, value) == '[' ? value + 1 : value;
    boolean mayFollow =
        password || kind == CredentialKind.TOKEN || hasAnyCase(text, nameEnd - 3, "key");
    return mayFollow && looksGenerated(text, start, password ? SHORTEST_PASSWORD : SHORTEST_TOKEN)
        ? masks.add(text, start, Boundaries.wordEnd(text, start))
        : NONE;
  }

  /** Whether a word of letters and digits starts there that is no path, address or pair. */
  private static boolean looksGenerated(CharSequence text, int start, int shortest) {
    int end =
        skipWord(text, start, LONGEST_LOOK, shortest == SHORTEST_TOKEN ? "-_+/" : "-_!#$%&*+^~");
    char next = at(text, end);
    return end - start >= shortest
        && isLetterOrDigit(at(text, start))
        && (find(text, start, end, "/") < 0 || end - start >= 32)
        && Prose.mixesLettersAndDigits(text, start, end)
        && (end - start == LONGEST_LOOK || (next != ':' && Boundaries.endsAt(text, end)));
  }

  /** A list of columns looks the same, so a value that could be a column's name stays. */
  private static int maskSecondOfTuple(
      CharSequence text, int afterComma, CredentialKind kind, Masks masks) {
    int value = skipAny(text, afterComma, 1, " ");
    int quote = Quotes.length(text, value);
    int start = Schemes.skip(text, value + quote, kind);
    int close = find(text, start, start + 4 * LONGEST_LOOK, ")");
    if (close < 0 || find(text, start, close, ",") >= 0 || Placeholders.isAt(text, start)) {
      return NONE;
    }
    int end = close - quote;
    boolean column =
        skipWord(text, start, end - start, "_. ") == end
            && (!Prose.mixesLettersAndDigits(text, start, end) || find(text, start, end, "_") >= 0);
    return column ? NONE : masks.add(text, start, end);
  }
}
