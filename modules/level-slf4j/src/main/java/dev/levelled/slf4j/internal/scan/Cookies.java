package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.SecretNames;
import java.util.List;

/**
 * The values in a {@code Cookie} or {@code Set-Cookie} header. Any cookie may hold a session, so
 * only short ones such as {@code theme=dark} stay, with the names and the attributes.
 */
final class Cookies {
  static final List<String> CUES = List.of("okie");

  private static final int SHORTEST = 8;

  /** The header is given up after so many characters with nothing to mask. */
  private static final int LONGEST_GAP = 400;

  private static final WordList HEADERS = new WordList("cookie cookies");
  private static final WordList SESSIONS = new WordList("session sessionid sessid sid auth");
  private static final WordList ATTRIBUTES =
      new WordList("path domain expires max-age samesite priority version comment");

  private Cookies() {}

  static boolean isHeader(CharSequence name) {
    return HEADERS.endsAt(name, 0, name.length());
  }

  static int mask(CharSequence text, int cueEnd, SecretNames names, Masks masks) {
    int end = skipAny(text, cueEnd, 1, "sS");
    int value = Assignments.skipSeparator(text, skipSpaces(text, end + Quotes.length(text, end)));
    return value != NONE && HEADERS.endsAt(text, 0, end)
        ? maskPairs(text, value, names, masks)
        : NONE;
  }

  /** Masks the cookies in the header's value, which starts at {@code start}. */
  static int maskPairs(CharSequence text, int start, SecretNames names, Masks masks) {
    boolean list = at(text, skipSpaces(text, start)) == '[';
    int masked = NONE;
    int name = skipAny(text, start, 16, " [\\\"'");
    while (name - Math.max(start, masked) < LONGEST_GAP) {
      int end = skipWord(text, name, 100, "_-.$");
      if (at(text, end) == '=') {
        int value = end + 1 + Quotes.length(text, end + 1);
        boolean attribute = ATTRIBUTES.contains(text, name, end);
        boolean named = SESSIONS.endsAt(text, name, end) || names.kindOf(text, name, end) != null;
        boolean stays = attribute || Placeholders.isAt(text, value);
        // A date of expiry has a comma and spaces in it.
        end =
            hasAnyCase(text, name, "expires=")
                ? skipWord(text, value, 29, ", :-")
                : valueEnd(text, value, stays);
        if (!stays && (named || end - value >= SHORTEST)) {
          masked = Math.max(masked, masks.add(text, value, end));
        }
      }
      int delimiter = end + Quotes.length(text, end);
      boolean nextHeaderValue = at(text, delimiter) == ',' && (list || delimiter > end);
      if (end == name || (at(text, delimiter) != ';' && !nextHeaderValue)) {
        break;
      }
      name = skipAny(text, delimiter + 1, 16, " \\\"'");
    }
    return masked;
  }

  private static int valueEnd(CharSequence text, int start, boolean stays) {
    int end = start;
    while (at(text, end) != ';'
        && !Boundaries.endsAt(text, end)
        && !(stays && end - start > LONGEST_GAP)) {
      end++;
    }
    return end;
  }
}
