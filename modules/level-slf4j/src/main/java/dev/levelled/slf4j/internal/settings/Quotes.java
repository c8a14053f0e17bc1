package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.options.TokenKey;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Quotes what somebody wrote, for a message, without ever quoting the token key. A slip can put
 * that key anywhere: under a misspelt name, inside a name that lost its {@code =}, on a line of its
 * own, or in the value of the line before. So text is left out wherever it could be that key.
 */
public final class Quotes {
  private static final Pattern TOKEN_KEY_NAME = Pattern.compile("(?i)levelled[._]token[._]?key");
  private static final Pattern WORD = Pattern.compile("\\G([A-Za-z]+)([._-]+|$)");
  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z._-]*");

  /** The words of which the keys are made. */
  private static final List<String> KEY_WORDS =
      List.of((Keys.CHOICES + " tokenkey secretnames").toLowerCase(Locale.ROOT).split("[^a-z]+"));

  private Quotes() {}

  /** Whether a missing line break has joined the token key's entry to {@code value}. */
  static boolean runsIntoTokenKey(String value) {
    return TOKEN_KEY_NAME.matcher(value).find();
  }

  /** Quotes a value that is not valid. */
  public static String value(String value) {
    return value.length() >= TokenKey.MIN_LENGTH || runsIntoTokenKey(value)
        ? "a text of " + value.length() + " characters"
        : '"' + value + '"';
  }

  /** Quotes an unknown key: all of it, or else as far as it resembles the known ones. */
  static String unknownKey(String key, String value) {
    int familiar = 0;
    boolean namesToken = false;
    for (Matcher word = WORD.matcher(key); word.find() && resembles(word.group(1), KEY_WORDS); ) {
      namesToken |= resembles(word.group(1), List.of("token", "tokenkey"));
      familiar = word.end();
    }
    String rest = key.substring(familiar);
    boolean harmless =
        !namesToken
            && rest.length() + value.length() < TokenKey.MIN_LENGTH
            && !runsIntoTokenKey(key)
            && (familiar > 0 || PLAIN_NAME.matcher(rest).matches());
    return '"' + (harmless || rest.isEmpty() ? key : key.substring(0, familiar) + "...") + '"';
  }

  /** Whether a slip of the finger turns one of the {@code known} words into {@code word}. */
  private static boolean resembles(String word, List<String> known) {
    String lower = word.toLowerCase(Locale.ROOT);
    return known.stream().anyMatch(each -> isWithinEdits(lower, each, 2));
  }

  private static boolean isWithinEdits(String a, String b, int edits) {
    if (Math.abs(a.length() - b.length()) > edits) {
      return false;
    } else if (a.isEmpty() || b.isEmpty()) {
      return true;
    } else if (a.charAt(0) == b.charAt(0)) {
      return isWithinEdits(a.substring(1), b.substring(1), edits);
    }
    return edits > 0
        && (isWithinEdits(a.substring(1), b, edits - 1)
            || isWithinEdits(a, b.substring(1), edits - 1)
            || isWithinEdits(a.substring(1), b.substring(1), edits - 1));
  }
}
