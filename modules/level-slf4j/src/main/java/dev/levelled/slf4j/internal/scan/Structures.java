package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWhiteSpace;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;
import dev.levelled.internal.options.CredentialNames;

/** Values that have parts: lists, JSON objects, and the text of other objects. */
final class Structures {
  /** How far a bracket's partner is looked for, unless the value is JSON. */
  private static final int LONGEST = 400;

  private Structures() {}

  /** Whether a JSON member's value is a number or an object that must go. */
  static boolean isBareJson(CharSequence text, int value, CredentialKind kind) {
    if (kind == CredentialKind.SEVERAL) {
      return false; // It is a count, or an object whose members have names of their own.
    }
    int digits = skipDigits(text, value);
    return at(text, value) == '{'
        ? Quotes.length(text, skipWhiteSpace(text, value + 1)) > 0
        : digits > value && isOneOf(at(text, skipSpaces(text, digits)), ",}\r\n");
  }

  /** Masks a number or an object with a string, quoted like the name, so that JSON stays valid. */
  static int maskBareJson(CharSequence text, int value, int nameQuote, Masks masks) {
    int end = at(text, value) == '{' ? jsonEnd(text, value) : skipDigits(text, value);
    CharSequence quote = text.subSequence(nameQuote, nameQuote + Quotes.length(text, nameQuote));
    return masks.replace(value, end, quote + Masks.MASK + quote);
  }

  /**
   * Whether the value is an object whose members the scan will meet by their own names, such as
   * {@code Login(user=ann, password=S)}.
   */
  static boolean hasOwnNames(CharSequence text, int value, CredentialKind kind) {
    int typeEnd = isUpper(at(text, value)) ? skipWord(text, value, 60, ".$") : value;
    int open = typeEnd > value ? skipAny(text, typeEnd, 1, " ") : value;
    if (!isOneOf(at(text, open), "([{") || (open > typeEnd && at(text, open) == '(')) {
      return false;
    }
    int first = skipAny(text, open + 1, 64, " \t\r\n[{");
    if (typeEnd == value) {
      return kind == CredentialKind.SEVERAL && Boundaries.startsPair(text, first, false);
    }
    boolean namedType =
        kind != CredentialKind.PASSWORD && CredentialNames.kindOf(text, value, typeEnd) != null;
    return (open == typeEnd || namedType)
        && (Boundaries.startsPair(text, first, false)
            || at(text, first) == ')'
            || (namedType && at(text, skipWord(text, first, 16, "")) == ' '));
  }

  /** Whether the whole value is in square brackets or braces. */
  static boolean isBracketed(CharSequence text, int value) {
    if (isListOfStrings(text, value)) {
      return true;
    }
    int close = isOneOf(at(text, value), "[{") ? close(text, value) : NONE;
    return close != NONE && Boundaries.endsAt(text, close + 1);
  }

  /** Masks what is inside the brackets. In a list of quoted strings, it masks each. */
  static int maskBracketed(CharSequence text, int open, CredentialKind kind, Masks masks) {
    if (!isListOfStrings(text, open)) {
      int start = Schemes.skip(text, skipSpaces(text, open + 1), kind);
      int close = close(text, open);
      return Placeholders.end(text, start) == close ? NONE : masks.add(text, start, close);
    }
    int masked = NONE;
    int element = skipWhiteSpace(text, open + 1);
    while (Quotes.length(text, element) > 0) {
      int end = Quotes.mask(text, element, kind, masks);
      if (end == NONE) {
        end = find(text, element + Quotes.length(text, element), element + 40, ",");
        if (end < 0 || end - Math.max(open, masked) > LONGEST) {
          break;
        }
      } else {
        masked = end;
        end += Quotes.length(text, end);
      }
      if (at(text, end) != ',' || at(text, end - 1) == ']' || at(text, end - 1) == '}') {
        break;
      }
      element = skipWhiteSpace(text, end + 1);
    }
    return masked;
  }

  private static boolean isListOfStrings(CharSequence text, int value) {
    return at(text, value) == '[' && Quotes.length(text, skipWhiteSpace(text, value + 1)) > 0;
  }

  /** A long value is followed for as long as it has no punctuation of a structure. */
  private static int close(CharSequence text, int open) {
    char opener = text.charAt(open);
    char closer = opener == '[' ? ']' : '}';
    int depth = 0;
    for (int i = open; !endsLine(text, i); i++) {
      char c = text.charAt(i);
      depth += c == opener ? 1 : c == closer ? -1 : 0;
      if (depth == 0 && !(has(text, i, "}}") && isLetterOrDigit(at(text, i + 2)))) {
        return i;
      } else if (depth == 0) {
        depth = 1; // ODBC doubles a brace inside braces.
        i++;
      } else if (i - open > LONGEST && isOneOf(c, "[{")) {
        break;
      }
    }
    return NONE;
  }

  /** Where the object ends; the end of the text if it was cut off. */
  private static int jsonEnd(CharSequence text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Quotes.length(text, i) > 0) {
        int close = Quotes.close(text, i);
        i = close + Math.max(1, Quotes.length(text, close)) - 1;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i + 1;
      }
    }
    return text.length();
  }
}
