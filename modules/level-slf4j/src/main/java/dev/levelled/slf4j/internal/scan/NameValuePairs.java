package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isNamePart;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.lineBreak;
import static dev.levelled.slf4j.internal.scan.Chars.lineEnd;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;

/**
 * Notations in which the name is itself a value: {@code name="password" value="S"}, {@code <entry
 * key="password">S</entry>}, a part of a multipart form, or {@code field 'password': rejected value
 * [S]}.
 */
final class NameValuePairs {
  private static final String PUNCTUATION = " \t\r\n\"'\\,;:=>[]";
  private static final int LONGEST_GAP = 40;

  private static final WordList LABELS =
      new WordList("name key field property header param parameter variable setting config");

  /** These may stand between the name and the word "value". */
  private static final String[] FILLERS = {
    "</name>", "</key>", "</param-name>", "rejected ", "with ", "has ", "<param-", "<"
  };

  private NameValuePairs() {}

  /** Masks the value that goes with the name from {@code name} to {@code nameEnd}, if any does. */
  static int mask(CharSequence text, int name, int nameEnd, CredentialKind kind, Masks masks) {
    if (isOneOf(at(text, nameEnd), "([{") && hasAnyCase(text, nameEnd + 1, "value=")) {
      return Values.mask(text, nameEnd + 1, nameEnd + 7, kind, masks);
    }
    int quote = Quotes.length(text, nameEnd);
    if (!isLabelled(text, name)) {
      return NONE;
    }
    int word = skipGap(text, nameEnd);
    if (hasAnyCase(text, word, "value") && !isNamePart(at(text, word + 5))) {
      return maskAfterLabel(text, word, kind, masks);
    }
    if (quote > 0 && at(text, nameEnd + quote) == '>') {
      return Elements.maskAfterTag(text, nameEnd, masks);
    }
    if (has(text, word, "to ")
        && (at(text, word + 3) == '[' || Quotes.length(text, word + 3) > 0)) {
      return Values.mask(text, name, word + 3, kind, masks);
    }
    return quote > 0 ? maskFormPart(text, nameEnd + quote, masks) : NONE;
  }

  private static boolean isLabelled(CharSequence text, int name) {
    int end = name;
    while (name - end < 10 && isOneOf(before(text, end), " \"'\\:=>[")) {
      end--;
    }
    return end < name && LABELS.endsAt(text, 0, end);
  }

  private static int skipGap(CharSequence text, int nameEnd) {
    int i = skipPunctuation(text, nameEnd);
    if (has(text, i, "type") && !isNamePart(at(text, i + 4))) { // Such as type="hidden".
      i = skipPunctuation(text, skipWord(text, skipPunctuation(text, i + 4), LONGEST_GAP, "."));
    }
    for (String filler : FILLERS) {
      i = has(text, i, filler) ? skipPunctuation(text, i + filler.length()) : i;
    }
    return i;
  }

  private static int skipPunctuation(CharSequence text, int start) {
    int i = start;
    while (i - start < LONGEST_GAP && isOneOf(at(text, i), PUNCTUATION)) {
      i += Math.max(1, lineBreak(text, i));
    }
    return i;
  }

  private static int maskAfterLabel(
      CharSequence text, int label, CredentialKind kind, Masks masks) {
    int end = label + "value".length();
    char next = at(text, end + 1);
    if (at(text, end) == '>') {
      return Elements.maskAfterTag(text, end, masks);
    } else if (at(text, end) == ' ' && (next == '[' || Quotes.length(text, end + 1) > 0)) {
      return Values.mask(text, label, end + 1, kind, masks);
    }
    return Assignments.mask(text, label, end, kind, masks);
  }

  /** The part's content follows its other headers and an empty line. */
  private static int maskFormPart(CharSequence text, int afterName, Masks masks) {
    int end = afterName;
    for (int headers = 0; headers < 4 && lineBreak(text, end) > 0; headers++) {
      int line = end + lineBreak(text, end);
      if (lineBreak(text, line) > 0) {
        int start = line + lineBreak(text, line);
        boolean form = find(text, Math.max(0, afterName - 120), afterName, "form-data") >= 0;
        return form && !has(text, start, Masks.MASK)
            ? masks.add(text, start, lineEnd(text, start))
            : NONE;
      }
      end = skipWord(text, line, 100, " -:;=/");
    }
    return NONE;
  }
}
