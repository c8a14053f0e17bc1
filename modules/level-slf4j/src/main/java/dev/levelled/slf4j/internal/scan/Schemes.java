package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/** The word before the credentials in an {@code Authorization} header, which is no secret. */
final class Schemes {
  private static final int LONGEST = 24;

  private static final WordList KNOWN =
      new WordList(
          """
          bearer basic digest negotiate ntlm token apikey api-key oauth dpop hawk sharedkey aws
          aws4-hmac-sha256 signature
          """);

  private Schemes() {}

  /** Where the credentials start in the value at {@code value}. */
  static int skip(CharSequence text, int value, CredentialKind kind) {
    int end = skipWord(text, value, LONGEST, "-");
    int gap = at(text, end) == ' ' ? 1 : has(text, end, "%20") ? 3 : 0;
    return gap > 0 && kind != CredentialKind.PASSWORD && KNOWN.contains(text, value, end)
        ? skipSpaces(text, end + gap)
        : value;
  }

  /** Masks the unquoted credentials after a scheme: one word, or parameters such as Digest's. */
  static int maskCredentials(CharSequence text, int start, Masks masks) {
    if (Placeholders.isAt(text, start) || Prose.isCommonWord(text, start)) {
      return NONE;
    }
    int equals = skipWord(text, start, LONGEST, "_");
    boolean quoted =
        Quotes.length(text, equals + 1) > 0 && !Quotes.endsOuterString(text, equals + 1);
    boolean parameter =
        at(text, equals) == '=' && (quoted || isLetterOrDigit(at(text, equals + 1)));
    if (!parameter) {
      return masks.add(text, start, Boundaries.wordEnd(text, start));
    }
    int end;
    do {
      int quote = Quotes.length(text, equals + 1);
      end = quote > 0 ? Quotes.close(text, equals + 1) : Boundaries.wordEnd(text, equals + 1);
      end += quote > 0 ? Quotes.length(text, end) : 0;
      equals = skipWord(text, skipAny(text, end, 2, ", "), LONGEST, "_-");
    } while (at(text, end) == ',' && at(text, equals) == '=');
    return masks.add(text, start, end);
  }

  /**
   * Where the credentials end, if {@code value} starts with some other scheme: {@code Key a1b2}.
   */
  static int endAfterUnknown(CharSequence text, int value) {
    int space = skipWord(text, value, LONGEST, "-");
    if (!isUpper(at(text, value)) || at(text, space) != ' ') {
      return NONE;
    }
    int end = skipWord(text, space + 1, 16, "-_+/.:");
    boolean credentials = end - space > 8 && Prose.mixesLettersAndDigits(text, space, end);
    return credentials ? Boundaries.wordEnd(text, space + 1) : NONE;
  }
}
