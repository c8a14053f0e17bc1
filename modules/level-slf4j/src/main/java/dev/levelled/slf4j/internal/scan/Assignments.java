package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWhiteSpace;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/** A name, a separator and a value: {@code password=S}, {@code "password": "S"} and their kin. */
final class Assignments {
  /** The last four are URL-encoded, escaped by Gson, and the colon of Chinese and Japanese. */
  private static final String[] SEPARATORS = {
    "=>", "->", ":=", "== ", "=", ":", "%3d", "%3a", "\\u003d", "\uff1a"
  };

  private Assignments() {}

  /** Masks the value after the name from {@code name} to {@code nameEnd}, if one follows. */
  static int mask(CharSequence text, int name, int nameEnd, CredentialKind kind, Masks masks) {
    int quote = Quotes.length(text, nameEnd);
    int separator = skipSpaces(text, skipIndex(text, nameEnd + quote));
    int afterSeparator = skipSeparator(text, separator);
    if (afterSeparator == NONE) {
      return NONE;
    }
    boolean colon = isOneOf(at(text, separator), ":-\uff1a");
    int value = skipSpaces(text, afterSeparator);
    if (quote > 0 && colon && at(text, nameEnd + quote - 1) == '"') {
      value = skipWhiteSpace(text, value);
      if (Structures.isBareJson(text, value, kind)) {
        return Structures.maskBareJson(text, value, nameEnd, masks);
      }
    }
    value = skipStringPrefix(text, value);
    if (Quotes.length(text, value) > 0) {
      int inside = value + Quotes.length(text, value);
      boolean count = kind == CredentialKind.SEVERAL && Values.isCount(text, inside, kind);
      boolean opens = quote > 0 || !Quotes.endsOuterString(text, value);
      return opens && !count ? Quotes.mask(text, value, kind, masks) : NONE;
    }
    if (at(text, separator) == '%') {
      return maskEncoded(text, value, masks);
    }
    boolean spaced = value > afterSeparator;
    boolean noValue =
        colon
            ? isNoAssignment(text, name, value, spaced, kind)
            : spaced && at(text, separator - 1) != ' ' && startsNextPair(text, value);
    return noValue ? NONE : Values.mask(text, name, value, kind, masks);
  }

  /** The index after the separator at {@code i}, if there is one. */
  static int skipSeparator(CharSequence text, int i) {
    if (isOneOf(at(text, i), "=:-%\\\uff1a")) {
      for (String separator : SEPARATORS) {
        if (hasAnyCase(text, i, separator)) {
          return i + separator.length();
        }
      }
    }
    return NONE;
  }

  /** A colon also ends a clause, follows a path, and joins the parts of an ARN or an artifact. */
  private static boolean isNoAssignment(
      CharSequence text, int name, int value, boolean spaced, CredentialKind kind) {
    char previous = before(text, name);
    boolean windowsOption = !spaced && isBlank(before(text, name - 1)); // /password:S
    boolean joined = !spaced && (isOneOf(previous, ":@") || isOneOf(at(text, value), ":/"));
    if (joined || (previous == '/' && !windowsOption)) {
      return true;
    }
    if (kind == CredentialKind.AUTHORIZATION && Schemes.endAfterUnknown(text, value) != NONE) {
      return false;
    }
    return Schemes.skip(text, value, kind) == value && Prose.continuesAt(text, name, value, kind);
  }

  /** In {@code password= user=ann} the password is empty. */
  private static boolean startsNextPair(CharSequence text, int value) {
    int equals = skipWord(text, value, 40, "_.-");
    boolean padding =
        at(text, equals + 1) == '='
            || (isBlank(at(text, equals + 1)) && Prose.mixesLettersAndDigits(text, value, equals));
    return at(text, equals) == '=' && !padding;
  }

  /** A value inside a URL that is itself encoded: {@code password%3DS%26next%3D1}. */
  private static int maskEncoded(CharSequence text, int value, Masks masks) {
    if (Placeholders.isAt(text, value)) {
      return NONE;
    }
    int end = value;
    while (!Boundaries.endsAt(text, end) && !has(text, end, "%26")) {
      end++;
    }
    return masks.add(text, value, end);
  }

  /** Skips the rest of {@code user[password]} or {@code password[0]}. */
  private static int skipIndex(CharSequence text, int i) {
    int close = at(text, i) == '[' ? skipDigits(text, i + 1) : i;
    return at(text, close) == ']' ? close + 1 : hasAnyCase(text, i, "%5d") ? i + 3 : i;
  }

  /** Skips the letter of Python's {@code b'S'} or SQL's {@code N'S'}. */
  private static int skipStringPrefix(CharSequence text, int value) {
    boolean prefix = isOneOf(at(text, value), "buNE") && at(text, value + 1) == '\'';
    return prefix ? value + 1 : value;
  }
}
