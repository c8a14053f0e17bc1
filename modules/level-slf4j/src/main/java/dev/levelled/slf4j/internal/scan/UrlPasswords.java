package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;

/** The password in {@code scheme://user:S@host}. */
final class UrlPasswords {
  static final List<String> CUES = List.of("?://", "?:\\/");

  private static final int LONGEST_USER = 128;
  private static final int SHORTEST_TOKEN = 20;

  private UrlPasswords() {}

  static int mask(CharSequence text, int cueEnd, Masks masks) {
    int user =
        has(text, cueEnd - 3, "://")
            ? cueEnd
            : has(text, cueEnd - 3, ":\\/\\/") ? cueEnd + 2 : NONE;
    if (user == NONE) {
      return NONE;
    }
    int colon = skipWord(text, user, LONGEST_USER, "_-.@%+$~!*\\");
    if (at(text, colon) != ':') {
      return hasAnyCase(text, cueEnd - 8, "https") ? maskTokenAsUser(text, user, masks) : NONE;
    }
    int port = skipDigits(text, colon + 1);
    boolean isPort = port > colon + 1 && port <= colon + 6 && isOneOf(at(text, port), "/\\?,;");
    boolean placeholder = isOneOf(at(text, Placeholders.end(text, colon + 1)), "/@");
    return isPort || placeholder || has(text, colon, ":port/") || has(text, colon, "://")
        ? NONE
        : masks.add(text, colon + 1, lastAtSign(text, colon + 1));
  }

  /** Nobody encodes a password, so it may hold any punctuation, an {@code @} included. */
  private static int lastAtSign(CharSequence text, int start) {
    int atSign = NONE;
    boolean host = false;
    for (int i = start;
        !isBlank(at(text, i)) && !has(text, i, "://") && !has(text, i, ":\\/");
        i++) {
      char c = text.charAt(i);
      if (c == '@') {
        atSign = i;
        host = false;
      } else if (isOneOf(c, "\"'<") && Boundaries.endsAt(text, i)) {
        break;
      } else if (isOneOf(c, "?;&,")
          && Boundaries.startsPair(text, i + 1, false)
          && (host || c == '?')) {
        break;
      } else if (c == '/' && host) {
        break;
      } else if (atSign != NONE && isOneOf(c, ".:")) {
        host = true;
      }
    }
    return atSign;
  }

  /** Git hosts take a token in the place of the user. */
  private static int maskTokenAsUser(CharSequence text, int user, Masks masks) {
    int end = skipWord(text, user, LONGEST_USER, "_-");
    boolean token = at(text, end) == '@' && end - user >= SHORTEST_TOKEN;
    return token && Prose.mixesLettersAndDigits(text, user, end)
        ? masks.add(text, user, end)
        : NONE;
  }
}
