package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.endsLine;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpaces;
import static dev.levelled.slf4j.internal.scan.Chars.skipSpacesBack;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import org.jspecify.annotations.Nullable;

/** Decides whether an unquoted value goes on after a space, by what surrounds its name. */
final class Phrases {
  /** How far past its first word a value with spaces may go. */
  private static final int LONGEST_PHRASE = 200;

  /** What surrounds a name, and so what may end a value that has spaces in it. */
  private enum Surroundings {
    /** A map or an object: <code>{a=1, password=two words, b=2}</code>. */
    LISTING(",.:;"),
    /** A connection string: {@code a=1;password=two words;b=2}. */
    SEMICOLONS(",.:"),
    /** A query that nobody encoded: {@code ?password=two words&b=2}. */
    QUERY(",.:"),
    /** One quoted argument: {@code "--password=two words"}. */
    ARGUMENT(",.:"),
    /** A line of its own. */
    LINE(",.:;)");

    /** What may stand before a space inside the value. */
    final String punctuation;

    Surroundings(String punctuation) {
      this.punctuation = punctuation;
    }
  }

  private Phrases() {}

  /** Where the value at {@code start} ends, whose name starts at {@code name}. */
  static int end(CharSequence text, int name, int start) {
    int nextPair = at(text, start - 1) == ':' ? nextPairWithColon(text, start) : NONE;
    if (nextPair != NONE) {
      return nextPair;
    }
    int end = Boundaries.wordEnd(text, start);
    Surroundings around = end == start ? null : surroundings(text, name, start, end);
    if (around == null) {
      return end;
    }
    // "password=x7Kq2 was rejected" goes on with a sentence, and "password=this is it" does not.
    boolean sentence =
        (around == Surroundings.LISTING || around == Surroundings.LINE)
            && Prose.isCommonWord(text, skipAny(text, end, 4, ",.:;) "))
            && Prose.wordEnd(text, start) == NONE
            && !isInsideObject(text, name);
    return sentence ? end : phraseEnd(text, start, end, around, at(text, name) != '-');
  }

  /** Whether the name is in the text of a map or an object, where no sentence stands. */
  private static boolean isInsideObject(CharSequence text, int name) {
    int i = name;
    while (i > 0 && name - i < LONGEST_PHRASE && !isOneOf(text.charAt(i - 1), "{}()[]\"\n")) {
      i--;
    }
    char bracket = before(text, i);
    return bracket == '{' || (isOneOf(bracket, "([") && isLetter(before(text, i - 1)));
  }

  /** Where a bare colon joins this pair, it joins the next one too: {@code password:S,port:1}. */
  private static int nextPairWithColon(CharSequence text, int start) {
    for (int i = start; i - start < LONGEST_PHRASE && !Boundaries.endsAt(text, i); i++) {
      if (isOneOf(at(text, i), ",;|")
          && isLetter(at(text, i + 1))
          && at(text, skipWord(text, i + 1, 40, "_")) == ':') {
        return i;
      }
    }
    return NONE;
  }

  private static @Nullable Surroundings surroundings(
      CharSequence text, int name, int start, int wordEnd) {
    if (Lines.startsLine(text, name)) {
      return Surroundings.LINE;
    }
    if (Lines.startsText(text, name)) {
      int limit = wordEnd + LONGEST_PHRASE;
      return isPassphrase(text, start, wordEnd) || find(text, wordEnd, limit, "\n") > 0
          ? Surroundings.LINE
          : Surroundings.SEMICOLONS;
    }
    return switch (before(text, skipSpacesBack(text, name))) {
      case '{', '(', '[', ',' -> Surroundings.LISTING;
      case ';' -> Surroundings.SEMICOLONS;
      case '?', '&' -> Surroundings.QUERY;
      case '"', '\'' -> at(text, name) == '-' ? Surroundings.ARGUMENT : null;
      default -> null;
    };
  }

  /** Takes in further words, if they lead to an end that suits the surroundings. */
  private static int phraseEnd(
      CharSequence text, int start, int wordEnd, Surroundings around, boolean mayHaveCommas) {
    boolean line = around == Surroundings.LINE;
    int certain = wordEnd; // Where the value ends if the further words lead nowhere.
    int end = wordEnd;
    while (end - wordEnd < LONGEST_PHRASE) {
      boolean comma = at(text, end) == ',';
      int gap = skipAny(text, end, 4, around.punctuation);
      int next = skipSpaces(text, gap);
      if (next == gap || endsLine(text, next)) {
        // In "(password=S, retrying)" the words after the comma are a remark.
        boolean remark = isOneOf(at(text, end), ")]") && at(text, certain) == ',';
        boolean lastOfText =
            end == text.length() && at(text, certain) != ',' && isPassphrase(text, start, wordEnd);
        return line || lastOfText || (suits(text, end, around) && !remark) ? end : certain;
      }
      if (Boundaries.startsPair(text, next, comma) || (line && at(text, next) == '#')) {
        return line || (comma && around == Surroundings.LISTING) ? end : certain;
      }
      if (comma && !line) {
        if (around != Surroundings.LISTING) {
          return certain;
        } else if (!mayHaveCommas || !isLetterOrDigit(at(text, next))) {
          return end;
        }
        certain = certain == wordEnd ? end : certain;
      }

      int further = Boundaries.wordEnd(text, next);
      if (further == next) {
        return line || suits(text, next, around) ? end : certain;
      }
      end = further;
    }
    return line ? end : certain;
  }

  /** Whether the value starts with a plain word, and no sentence goes on after it. */
  private static boolean isPassphrase(CharSequence text, int start, int wordEnd) {
    return Prose.wordEnd(text, start) == wordEnd
        && isLetterOrDigit(at(text, wordEnd + 1))
        && !Prose.isCommonWord(text, wordEnd + 1);
  }

  private static boolean suits(CharSequence text, int end, Surroundings around) {
    char c = at(text, end);
    return switch (around) {
      case LISTING -> isOneOf(c, ",)]}");
      case SEMICOLONS -> c == ';' && at(text, end + 1) != ' ';
      case QUERY -> c == '&';
      case ARGUMENT -> Quotes.length(text, end) > 0;
      case LINE -> true;
    };
  }
}
