package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isNamePart;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.lineBreak;
import static dev.levelled.slf4j.internal.scan.Chars.lineEnd;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;
import java.util.List;

/**
 * Commands that carry a password with no name before it: SQL's {@code IDENTIFIED BY}, the {@code
 * PASS} of FTP and POP3, the {@code AUTH} of Redis and SMTP, IMAP's {@code LOGIN}, and FIX's 554.
 */
final class ProtocolCommands {
  static final List<String> CUES = List.of("fied", "pass", "auth", "ogin", "554=");

  private static final int LONGEST_USER = 100;

  private static final WordList MECHANISMS = new WordList("plain login xoauth2 oauthbearer");

  private ProtocolCommands() {}

  static int mask(CharSequence text, int cueEnd, Masks masks) {
    if (has(text, cueEnd - 4, "554=") && isOneOf(before(text, cueEnd - 4), "\u0001|")) {
      return maskFixField(text, cueEnd, text.charAt(cueEnd - 5), masks);
    } else if (isLetter(at(text, cueEnd))) {
      return NONE;
    } else if (hasAnyCase(text, cueEnd - 10, "identified ")) {
      return maskIdentifiedBy(text, cueEnd + 1, masks);
    } else if (isCommand("AUTH", text, cueEnd)) {
      return maskAuth(text, cueEnd, masks);
    } else if (isCommand("PASS", text, cueEnd) && at(text, cueEnd) == ' ') {
      return maskLastArgument(text, cueEnd + 1, masks);
    } else if (isCommand("LOGIN", text, cueEnd) && isDigit(before(text, cueEnd - 6))) {
      int user = skipWord(text, cueEnd + 1, LONGEST_USER, "_-.@\"");
      return at(text, user) == ' ' ? maskLastArgument(text, user + 1, masks) : NONE;
    }
    return NONE;
  }

  private static boolean isCommand(String command, CharSequence text, int end) {
    int start = end - command.length();
    return has(text, start, command)
        && (!isNamePart(before(text, start)) || Lines.startsLine(text, start));
  }

  private static int maskFixField(CharSequence text, int start, char delimiter, Masks masks) {
    int end = start;
    while (!endsLine(text, end) && text.charAt(end) != delimiter) {
      end++;
    }
    return masks.add(text, start, end);
  }

  /** Things are "identified by" their ids in sentences too, so lower case needs a SQL statement. */
  private static int maskIdentifiedBy(CharSequence text, int start, Masks masks) {
    int by = hasAnyCase(text, start, "with ") ? skipWord(text, start + 5, 40, "_'") + 1 : start;
    if (!hasAnyCase(text, by, "by ") || hasAnyCase(text, by + 3, "password ")) {
      return NONE;
    }
    boolean statement = at(text, by) == 'B';
    for (int i = Math.max(0, start - LONGEST_USER); i < start && !statement; i++) {
      statement =
          hasAnyCase(text, i, "create user ")
              || hasAnyCase(text, i, "alter user ")
              || hasAnyCase(text, i, "grant ");
    }
    return statement ? CommandLines.maskArgument(text, by, skipSpaces(text, by + 2), masks) : NONE;
  }

  private static int maskAuth(CharSequence text, int commandEnd, Masks masks) {
    if (at(text, commandEnd + lineBreak(text, commandEnd)) == '$') {
      return maskBulkStrings(text, commandEnd, masks);
    }
    int first = CommandLines.nextArgument(text, commandEnd);
    if (first == NONE) {
      return NONE;
    }
    int firstEnd = skipWord(text, first + Quotes.length(text, first), LONGEST_USER, "_-.@");
    int second = CommandLines.nextArgument(text, firstEnd);
    if (second != NONE && MECHANISMS.contains(text, first, firstEnd)) {
      boolean anotherMechanism =
          skipAny(text, second, 4, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == second + 4
              && skipWord(text, second, 12, "-") < second + 12;
      return anotherMechanism ? NONE : CommandLines.maskArgument(text, firstEnd, second, masks);
    }
    boolean afterUser = second != NONE && !Prose.isCommonWord(text, first);
    int masked = afterUser ? maskLastArgument(text, second, masks) : NONE;
    return masked == NONE ? maskLastArgument(text, first, masks) : masked;
  }

  /** Redis sends each argument as a line with its length and a line with its text. */
  private static int maskBulkStrings(CharSequence text, int commandEnd, Masks masks) {
    int start = NONE;
    int end = commandEnd;
    for (int arguments = 0;
        arguments < 2 && at(text, end + lineBreak(text, end)) == '$';
        arguments++) {
      int lengthEnd = skipDigits(text, end + lineBreak(text, end) + 1);
      if (lineBreak(text, lengthEnd) == 0) {
        break;
      }
      start = lengthEnd + lineBreak(text, lengthEnd);
      end = lineEnd(text, start);
    }
    return start == NONE ? NONE : masks.add(text, start, end);
  }

  /** "AUTH failed" and "PASS 12" are reports, so it must be quoted, end in CRLF, or be no word. */
  private static int maskLastArgument(CharSequence text, int start, Masks masks) {
    if (Quotes.length(text, start) > 0) {
      return Quotes.mask(text, start, CredentialKind.PASSWORD, masks);
    }
    int end = start;
    while (end - start < 2 * LONGEST_USER && !Boundaries.endsAt(text, end)) {
      end++;
    }
    boolean sent = lineBreak(text, end) > 1 && !Prose.isCommonWord(text, start);
    boolean noWord =
        end - start >= 6
            && Prose.mixesLettersAndDigits(text, start, end)
            && !Boundaries.startsPair(text, start, false)
            && !MECHANISMS.contains(text, start, end)
            && (find(text, start, end, "/") < 0 || find(text, start, end, ".") < 0);
    return sent || noWord ? masks.add(text, start, end) : NONE;
  }
}
