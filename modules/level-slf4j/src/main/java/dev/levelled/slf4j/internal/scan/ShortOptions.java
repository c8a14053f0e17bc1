package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isNamePart;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;

/** Options whose letter means a password only to certain programs, such as {@code mysql -pS}. */
final class ShortOptions {
  static final List<String> CUES =
      List.of("? -p", "? -a", "? -w", "? -u", "?\"-p", "?\"-a", "?\"-u", "?--u");

  /** How far before the option the program's name is looked for. */
  private static final int LONGEST_COMMAND = 200;

  private static final WordList JOINED_P = new WordList("mysql mysqldump mysqladmin mariadb");
  private static final WordList SEPARATE_P =
      new WordList("sshpass login mongo mongosh mongodump cqlsh");
  private static final WordList UPPER_P = new WordList("sqlcmd");
  private static final WordList REDIS = new WordList("redis-cli");
  private static final WordList LDAP = new WordList("ldapsearch ldapmodify ldapadd");
  private static final WordList CURL = new WordList("curl");

  private ShortOptions() {}

  static int mask(CharSequence text, int cueEnd, Masks masks) {
    if (!isOneOf(before(text, cueEnd - 2), " \"'-") || at(text, cueEnd - 2) != '-') {
      return NONE;
    }
    int end = has(text, cueEnd - 3, "--user") ? cueEnd + 3 : cueEnd;
    char letter = text.charAt(cueEnd - 1);
    int argument = CommandLines.nextArgument(text, end);
    if (argument == NONE) {
      boolean joined =
          letter == 'p' && !Boundaries.endsAt(text, end) && follows(JOINED_P, text, end);
      return joined ? CommandLines.maskArgument(text, end, end, masks) : NONE;
    }
    WordList programs =
        switch (letter) {
          case 'p' -> SEPARATE_P;
          case 'P' -> UPPER_P;
          case 'a' -> REDIS;
          case 'w' -> LDAP;
          case 'u' -> CURL;
          default -> null;
        };
    if (programs == null || !follows(programs, text, cueEnd - 2)) {
      return NONE;
    }
    return letter == 'u'
        ? maskAfterUser(text, argument, masks)
        : CommandLines.maskArgument(text, end, argument, masks);
  }

  private static int maskAfterUser(CharSequence text, int argument, Masks masks) {
    int quote = Quotes.length(text, argument);
    int colon = skipWord(text, argument + quote, 100, "_-.@");
    if (at(text, colon) != ':' || Placeholders.isAt(text, colon + 1)) {
      return NONE;
    }
    return masks.add(
        text,
        colon + 1,
        quote > 0 ? Quotes.close(text, argument) : Boundaries.wordEnd(text, colon + 1));
  }

  /** Whether the option belongs to one of the programs, and not to an ssh that it starts. */
  private static boolean follows(WordList programs, CharSequence text, int option) {
    int limit = Math.max(0, option - LONGEST_COMMAND);
    for (int end = option; end > limit && at(text, end) != '\n'; end--) {
      if (isOneOf(at(text, end), " ,\"") && isLetter(at(text, end - 1))) {
        int start = end;
        while (start > limit && isNamePart(at(text, start - 1))) {
          start--;
        }
        if (programs.contains(text, start, end)) {
          return true;
        } else if (end - start == 3 && has(text, start, "ssh")) {
          return false;
        }
      }
    }
    return false;
  }
}
