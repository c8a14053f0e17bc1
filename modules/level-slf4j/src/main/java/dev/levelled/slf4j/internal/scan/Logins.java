package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/** A password before an at sign with no URL around it: Oracle's {@code user/S@db} and its like. */
final class Logins {
  private static final int LONGEST_USER = 128;
  private static final int LONGEST_LOGIN = 160;

  private static final WordList ORACLE_DRIVERS = new WordList(":thin: :oci: :oci8:");
  private static final WordList ORACLE_TOOLS =
      new WordList("sqlplus sqlldr expdp impdp rman connect");

  private static final WordList GIT_AND_NPM_TAGS = new WordList("main master latest next");

  private Logins() {}

  /** Adds what is to be masked before each at sign, and says whether there was anything. */
  static boolean find(CharSequence text, int firstAtSign, Masks masks) {
    boolean found = false;
    for (int i = firstAtSign; i >= 0; i = nextAtSign(text, i + 1)) {
      found |= mask(text, i, masks) != NONE;
    }
    return found;
  }

  /** The JDK's own searches look at many characters at once. */
  static int nextAtSign(CharSequence text, int start) {
    if (text instanceof String string) {
      return string.indexOf('@', start);
    }
    return text instanceof StringBuilder builder
        ? builder.indexOf("@", start)
        : Chars.find(text, start, text.length(), "@");
  }

  /** Kerberos principals and image names look the same, so there must be a sign of a database. */
  private static int mask(CharSequence text, int atSign, Masks masks) {
    int word = atSign;
    boolean separated = false;
    for (int limit = Math.max(0, atSign - LONGEST_LOGIN); word > limit; word--) {
      char c = text.charAt(word - 1);
      if (isBlank(c)) {
        break;
      }
      separated |= c == '/' || c == ':';
    }
    if (!separated) {
      return NONE;
    }
    for (int i = word; i < atSign; i++) {
      if (text.charAt(i) == ':' && ORACLE_DRIVERS.endsAt(text, word, i + 1)) {
        int slash = skipWord(text, i + 1, LONGEST_USER, "_-.$#[]");
        boolean inHost =
            Chars.find(text, slash, atSign, "@//") >= 0
                || Chars.find(text, slash, atSign, "@(") >= 0;
        return at(text, slash) == '/' && !inHost ? masks.add(text, slash + 1, atSign) : NONE;
      }
    }
    int user = skipAny(text, word, 2, "\"'([");
    int separator = skipWord(text, user, LONGEST_USER, "_-.$#=\"");
    boolean login =
        switch (at(text, separator)) {
          case '/' ->
              has(text, atSign, "@//")
                  || has(text, atSign, "@(")
                  || isHostAndPort(text, atSign + 1)
                  || followsOracleTool(text, word)
                  || isPasswordAndAlias(text, separator + 1, atSign);
          case ':' -> has(text, atSign, "@tcp(") || isHostAndPort(text, atSign + 1);
          default -> false;
        };
    boolean url = Chars.find(text, separator, atSign, "//") >= 0 || hasAnyCase(text, user, "sip");
    return login && isLetter(at(text, user)) && !url
        ? masks.add(text, separator + 1, atSign)
        : NONE;
  }

  private static boolean followsOracleTool(CharSequence text, int word) {
    int end = word - 1;
    end -= before(text, end - 1) == '-' ? 3 : 0; // Such as sqlplus -S.
    return ORACLE_TOOLS.endsAt(text, 0, before(text, end) == ',' ? end - 1 : end);
  }

  /**
   * Whether it is like {@code tiger123@orcl}: no host before the at sign, and no realm after it.
   */
  private static boolean isPasswordAndAlias(CharSequence text, int start, int atSign) {
    int aliasEnd = skipAny(text, atSign + 1, 30, "abcdefghijklmnopqrstuvwxyz_");
    return atSign - start >= 8
        && skipWord(text, start, atSign - start, "-_#$!") == atSign
        && Prose.mixesLettersAndDigits(text, start, atSign)
        && aliasEnd > atSign + 1
        && Boundaries.endsAt(text, aliasEnd)
        && !GIT_AND_NPM_TAGS.contains(text, atSign + 1, aliasEnd);
  }

  /** Whether it is Oracle's {@code host:1521}, or any port with a database after it. */
  private static boolean isHostAndPort(CharSequence text, int start) {
    int colon = skipWord(text, start, LONGEST_USER, "-.");
    int end = skipDigits(text, colon + 1);
    boolean database =
        end > colon + 2 && isOneOf(at(text, end), "/:") && isLetter(at(text, end + 1));
    return at(text, colon) == ':' && (database || (end == colon + 5 && has(text, colon, ":1521")));
  }
}
