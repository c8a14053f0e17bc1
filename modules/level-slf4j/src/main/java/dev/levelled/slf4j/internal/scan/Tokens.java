package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;

/** Tokens that need no name: bearer and basic credentials, JSON web tokens, signatures of URLs. */
final class Tokens {
  static final List<String> CUES = List.of("arer", "asic", "?eyj", "?eya", "?ewo", "sig=", "ure=");

  private static final String BASE_64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final int LONGEST_LOOK = 64;

  /** The length of the shortest header that a JSON web token can have, <code>{"alg":""}</code>. */
  private static final int SHORTEST_HEADER = 14;

  private static final WordList SIGNATURES =
      new WordList("?sig= &sig= ;sig= ?signature= &signature= x-amz-signature= x-goog-signature=");

  private Tokens() {}

  static int mask(CharSequence text, int cueEnd, Masks masks) {
    if (text.charAt(cueEnd - 1) == '=') {
      boolean signature = SIGNATURES.endsAt(text, 0, cueEnd) && !Placeholders.isAt(text, cueEnd);
      return signature ? masks.add(text, cueEnd, Boundaries.wordEnd(text, cueEnd)) : NONE;
    }
    int start = cueEnd - 3;
    if (has(text, start, "eyJ") || has(text, start, "eyA") || has(text, start, "ewo")) {
      return startsWord(text, start) ? maskWebToken(text, start, masks) : NONE;
    }
    int value = has(text, cueEnd, "%20") ? cueEnd + 3 : skipSpaces(text, cueEnd);
    if (value == cueEnd) {
      return NONE;
    } else if (hasAnyCase(text, cueEnd - 6, "bearer") && startsWord(text, cueEnd - 6)) {
      return maskBearer(text, value, masks);
    } else if (hasAnyCase(text, cueEnd - 5, "basic") && startsWord(text, cueEnd - 5)) {
      return maskBasic(text, value, masks);
    }
    return NONE;
  }

  /** A word also starts after an escape such as {@code %3D} or {@code \n}. */
  private static boolean startsWord(CharSequence text, int start) {
    return !isLetterOrDigit(before(text, start))
        || before(text, start - 1) == '\\'
        || before(text, start - 2) == '%';
  }

  /** Three parts with dots between them, or five if it is encrypted. It may have been cut off. */
  private static int maskWebToken(CharSequence text, int start, Masks masks) {
    int end = start;
    do { // Stopping where another token could start keeps the time linear.
      end = skipWord(text, end + 1, UNLIMITED, "");
    } while (isOneOf(at(text, end), "-_")
        && !has(text, end + 1, "ey")
        && !has(text, end + 1, "ew"));
    end = skipAny(text, end, 2, "=");
    int dots = skipAny(text, end, 2, ".");
    if (end - start < SHORTEST_HEADER || dots == end || skipWord(text, dots, 3, "-_") < dots + 3) {
      return NONE;
    }
    for (int parts = 1; parts < 5 && dots > end && skipWord(text, dots, 1, "-_") > dots; parts++) {
      end = skipAny(text, skipWord(text, dots, UNLIMITED, "-_"), 2, "=");
      dots = skipAny(text, end, 2, ".");
    }
    return masks.add(text, start, end);
  }

  /** "Bearer authentication" and {@code Bearer error="..."} hold no token. */
  private static int maskBearer(CharSequence text, int start, Masks masks) {
    int end = skipWord(text, start, LONGEST_LOOK, "-_.~+/");
    int capitals = 0;
    for (int i = start; i < end; i++) {
      capitals += isUpper(text.charAt(i)) ? 1 : 0;
    }
    boolean random = end - start >= 16 && capitals * 4 > end - start && capitals < end - start - 3;
    boolean mixed = end - start >= 8 && Prose.mixesLettersAndDigits(text, start, end);
    boolean word = end - start < 24 || capitals > 0;
    boolean parameter =
        at(text, end) == '=' && isLetterOrDigit(at(text, skipAny(text, end + 1, 2, "\\\"")));
    return (random || mixed || !word) && !parameter
        ? masks.add(text, start, Boundaries.wordEnd(text, start))
        : NONE;
  }

  /** It must be the Base64 of a text with a colon in it. */
  private static int maskBasic(CharSequence text, int start, Masks masks) {
    int end = skipWord(text, start, UNLIMITED, "+/");
    boolean colon = false;
    int bits = 0;
    for (int i = start; i < end; i++) {
      bits = bits << 6 | BASE_64.indexOf(text.charAt(i));
      int position = (i - start) % 4;
      int decoded = bits >> (6 - 2 * position) & 0xFF;
      if (position > 0 && (decoded < ' ' || (decoded > '~' && !colon))) {
        return NONE;
      }
      colon |= position > 0 && decoded == ':';
    }
    return colon && end - start >= 4 ? masks.add(text, start, skipAny(text, end, 2, "=")) : NONE;
  }
}
