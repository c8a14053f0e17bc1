package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipDigits;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/** Tells a sentence from a value: {@code wrong password: try again} holds no password. */
final class Prose {
  /** No ordinary word is longer. */
  private static final int LONGEST_WORD = 15;

  private static final int LONGEST_VALUE = 200;

  private static final WordList COMMON =
      new WordList(
          """
          a absent accepted access after again already an and are argument as at auth authentication
          bad be because been before blank but by can can't cannot changed connection contains could

          denied deprecated did disabled does doesn't done empty enabled error expected expired
          failed failure field flag for format found from given granted has have header if illegal
          in incorrect instead invalid is it length malformed may mismatch missing must needs no not
          of ok on option or parameter permission please present provided refused rejected required
          requires revoked scheme set should signature size specified success successful such that
          the then this timed timeout to token too try unable unauthorized unknown updated user
          using valid value via was were when which while will with without wrong you your
          """);

  private Prose() {}

  /**
   * Whether what follows a name and a colon goes on with a sentence.
   *
   * @param name where the name starts
   * @param value where the supposed value starts
   */
  static boolean continuesAt(CharSequence text, int name, int value, CredentialKind kind) {
    int wordEnd = wordEnd(text, value);
    boolean moreWords =
        wordEnd != NONE
            && at(text, wordEnd) == ' '
            && wordEnd(text, wordEnd + 1) != NONE
            && !Boundaries.startsPair(text, wordEnd + 1, false);
    if (isCommonWord(text, value)) {
      // On a line of its own, "password: the quick brown fox" is more likely a passphrase.
      return !moreWords || !Lines.startsLine(text, name) || isCommonWord(text, wordEnd + 1);
    }
    if (!followsWord(text, name) || wordEnd(text, name) == NONE) {
      // A name such as db.password or apiKey is no word of a sentence, but a new one may follow it.
      boolean newSentence =
          moreWords && isUpper(at(text, value)) && isCommonWord(text, wordEnd + 1);
      return newSentence
          || (followsWord(text, name) && kind != CredentialKind.PASSWORD && isRemark(text, value));
    }
    if (wordEnd != NONE) {
      boolean mayBeAWord = kind == CredentialKind.PASSWORD || kind == CredentialKind.KEY;
      return moreWords || !mayBeAWord || at(text, wordEnd) == ':';
    }
    return kind != CredentialKind.PASSWORD && isRemark(text, value);
  }

  /**
   * Whether a word that is frequent in messages, and rare as a password, stands at {@code start}.
   */
  static boolean isCommonWord(CharSequence text, int start) {
    return COMMON.contains(text, start, wordEnd(text, start));
  }

  /** Where the word at {@code start} ends, if it is written like one: word, Word or WORD. */
  static int wordEnd(CharSequence text, int start) {
    boolean capitals = isUpper(at(text, start)) && isUpper(at(text, start + 1));
    int i = start;
    while (i - start <= LONGEST_WORD) {
      char c = at(text, i);
      boolean letter =
          Character.isLetter(c) && (i == start || Character.isUpperCase(c) == capitals);
      boolean joins = i > start && c == (capitals ? '_' : '\'') && isLetter(at(text, i + 1));
      if (!letter && !joins) {
        boolean ends = Boundaries.endsAt(text, i) || (isOneOf(c, "!?") && isBlank(at(text, i + 1)));
        return i > start && ends ? i : NONE;
      }
      i++;
    }
    return NONE;
  }

  /** Whether the text has both letters and digits, as few words and most credentials do. */
  static boolean mixesLettersAndDigits(CharSequence text, int start, int end) {
    boolean letter = false;
    boolean digit = false;
    for (int i = start; i < end && !(letter && digit); i++) {
      letter |= isLetter(text.charAt(i));
      digit |= isDigit(text.charAt(i));
    }
    return letter && digit;
  }

  /**
   * Whether a path or a URL starts at {@code start}. A key in Base64 may start with a slash too.
   */
  static boolean isLocation(CharSequence text, int start) {
    int firstEnd = skipAny(text, start + 1, 16, "abcdefghijklmnopqrstuvwxyz.");
    return (at(text, start) == '/' && firstEnd > start + 2 && at(text, firstEnd) == '/')
        || has(text, firstEnd, "://")
        || has(text, start, "classpath:")
        || has(text, start, "file:");
  }

  private static boolean followsWord(CharSequence text, int name) {
    return before(text, name) == ' ' && Character.isLetter(before(text, name - 1));
  }

  /** Whether it is a date, a location, a pair such as {@code user=ann}, or mere punctuation. */
  private static boolean isRemark(CharSequence text, int value) {
    int i = value;
    while (i - value < LONGEST_VALUE && !isBlank(at(text, i)) && !isLetterOrDigit(at(text, i))) {
      i++;
    }
    int nameEnd = skipWord(text, value, LONGEST_WORD, "");
    boolean pair = at(text, nameEnd) == '=' && isLetterOrDigit(at(text, nameEnd + 1));
    boolean date =
        skipDigits(text, value) == value + 4
            && at(text, value + 4) == '-'
            && at(text, value + 7) == '-';
    return isBlank(at(text, i)) || date || isLocation(text, value) || pair;
  }
}
