package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/** Quoted values, also where the quotes are themselves escaped, as in JSON inside a JSON string. */
final class Quotes {
  /** Enough for JSON that has been put into a string four times. */
  private static final int MOST_BACKSLASHES = 15;

  private Quotes() {}

  /** The length of the quote at {@code i}, with any escaping; zero if there is none. */
  static int length(CharSequence text, int i) {
    return switch (at(text, i)) {
      case '"', '\'', '`' -> 1;
      case '\\' -> {
        int quote = skipAny(text, i, MOST_BACKSLASHES, "\\");
        yield isOneOf(at(text, quote), "\"'") ? quote + 1 - i : 0;
      }
      case '&' -> has(text, i, "&quot;") ? 6 : 0;
      case '%' -> has(text, i, "%22") ? 3 : 0;
      default -> 0;
    };
  }

  /** Whether the quote at {@code i} ends a string around the name: {@code "Enter password:",}. */
  static boolean endsOuterString(CharSequence text, int i) {
    int after = i + length(text, i);
    return isBlank(at(text, after))
        || (isOneOf(at(text, after), ",)]}>") && Boundaries.isFollowedByBreak(text, i));
  }

  /** Masks what is inside the quote that opens at {@code open}, but for a scheme such as Bearer. */
  static int mask(CharSequence text, int open, CredentialKind kind, Masks masks) {
    int start = Schemes.skip(text, open + length(text, open), kind);
    int placeholder = Placeholders.end(text, start);
    if (has(text, start, Masks.MASK) || (placeholder != NONE && length(text, placeholder) > 0)) {
      return NONE;
    }
    return masks.add(text, start, close(text, open));
  }

  /** Where the quote that opens at {@code open} closes. If it never does, where its line ends. */
  static int close(CharSequence text, int open) {
    int start = open + length(text, open);
    char quote = text.charAt(start - 1);
    if (quote == ';' || quote == '2') {
      int close = start;
      while (!endsLine(text, close) && !has(text, close, quote == ';' ? "&quot;" : "%22")) {
        close++;
      }
      return close;
    }
    int escapes = start - 1 - open;
    int firstLineEnd = NONE;
    int backslashes = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      // Each level of escaping doubles the backslashes, and adds one before a quote.
      if (c == quote && (backslashes < escapes || backslashes % (2 * escapes + 2) == escapes)) {
        if (quote == '\'' && at(text, i + 1) == '\'') {
          i++; // SQL doubles a quote inside a string.
        } else if (i == start + escapes || !isLetterOrDigit(at(text, i + 1))) {
          return i - Math.min(backslashes, escapes);
        } else if (firstLineEnd != NONE) {
          break;
        }
      } else if ((c == '\n' || c == '\r') && firstLineEnd == NONE) {
        firstLineEnd = i;
      } else if (firstLineEnd != NONE && isOneOf(c, "\"'`") && c != quote) {
        break;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return firstLineEnd == NONE ? text.length() : firstLineEnd;
  }
}
