package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/** Masks what stands in the place of a secret's value, in the way that suits its form. */
final class Values {
  private static final int LONGEST_CALL = 200;

  private Values() {}

  /** Masks the value at {@code value}, which is known to belong to a secret's name. */
  static int mask(CharSequence text, int name, int value, CredentialKind kind, Masks masks) {
    return Quotes.length(text, value) > 0
        ? Quotes.mask(text, value, kind, masks)
        : maskUnquoted(text, name, value, kind, masks);
  }

  private static int maskUnquoted(
      CharSequence text, int name, int value, CredentialKind kind, Masks masks) {
    int credentials = Schemes.skip(text, value, kind);
    if (credentials > value && at(text, credentials) != '{') {
      return Schemes.maskCredentials(text, credentials, masks);
    }
    // A PEM key, and the members of an object, are met again by rules that know where they end.
    if (isNoSecret(text, name, value, kind)
        || has(text, value, "-----BEGIN ")
        || Structures.hasOwnNames(text, value, kind)) {
      return NONE;
    }
    int call = skipWord(text, value, LONGEST_CALL, "_");
    if (at(text, call) == '(' && Quotes.length(text, call + 1) > 0) {
      return Quotes.mask(text, call + 1, kind, masks); // Such as SQL's crypt('S', salt).
    }
    if (has(text, value, "RAW(")) { // Camel's way to keep punctuation in a URI's option.
      return masks.add(text, call + 1, find(text, call, call + LONGEST_CALL, ")"));
    }
    if (Lines.startsBlock(text, name, value)) {
      return Lines.maskBlock(text, name, value, masks);
    }
    if (Structures.isBracketed(text, value)) {
      return Structures.maskBracketed(text, value, kind, masks);
    }
    int end = kind == CredentialKind.AUTHORIZATION ? Schemes.endAfterUnknown(text, value) : NONE;
    return masks.add(text, value, end == NONE ? Phrases.end(text, name, value) : end);
  }

  private static boolean isNoSecret(CharSequence text, int name, int value, CredentialKind kind) {
    boolean status = // Such as token=expired.
        kind != CredentialKind.PASSWORD
            && Prose.isCommonWord(text, value)
            && !isLetter(at(text, Prose.wordEnd(text, value) + 1));
    return status
        || Placeholders.isAt(text, value)
        || isCount(text, value, kind)
        || isWorkingDirectory(text, name, value);
  }

  /** Whether it is a number too small for this kind: {@code tokens=4096}, {@code pin=13}. */
  static boolean isCount(CharSequence text, int value, CredentialKind kind) {
    int digits = skipDigits(text, value) - value;
    int most =
        switch (kind) {
          case PASSWORD -> 0;
          case CODE -> 2;
          case SEVERAL -> 10;
          default -> 3;
        };
    int end = value + digits;
    if (kind == CredentialKind.SEVERAL
        && isOneOf(at(text, end), "./,")
        && isDigit(at(text, end + 1))) {
      end = skipDigits(text, end + 1);
    }
    return digits > 0 && digits <= most && Boundaries.endsAt(text, end);
  }

  private static boolean isWorkingDirectory(CharSequence text, int name, int value) {
    return hasAnyCase(text, name, "pwd") && (at(text, value) == '/' || has(text, value + 1, ":\\"));
  }
}
