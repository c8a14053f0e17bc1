package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isLetter;
import static dev.levelled.slf4j.internal.scan.Chars.isLower;
import static dev.levelled.slf4j.internal.scan.Chars.isNamePart;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.CredentialKind;
import dev.levelled.internal.options.CredentialNames;
import dev.levelled.internal.options.SecretNames;
import java.util.ArrayList;
import java.util.List;

/** Finds a secret's name around a cue, and tries each notation in which a value may follow it. */
final class Names {
  private static final int LONGEST_NAME = 100;

  /** How far a name may go on after its cue, as in {@code password_confirmation2}. */
  private static final int LONGEST_TAIL = 20;

  /** So many words end like this that a name's cue is taken from the letters before it. */
  private static final String COMMON_ENDING = "tion";

  private Names() {}

  /** The last characters of every name. Those of a configured name may have a gap among them. */
  static List<String> cues(SecretNames names) {
    List<String> cues = new ArrayList<>(List.of("pass"));
    for (String phrase : CredentialNames.phrases()) {
      String lastWord = phrase.substring(phrase.lastIndexOf(' ') + 1);
      cues.add(cue(lastWord.replace(COMMON_ENDING, "")));
    }
    for (String name : names.configured()) {
      cues.add(cue(name));
      for (int i = Math.max(1, name.length() - Rules.CUE_LENGTH + 1); i < name.length(); i++) {
        for (String gap : List.of("-", "_")) {
          cues.add(cue("?" + name.charAt(i - 1) + gap + name.substring(i)));
        }
      }
    }
    return cues.stream().distinct().toList();
  }

  static int mask(CharSequence text, int afterCue, SecretNames names, Masks masks) {
    int cueEnd =
        hasAnyCase(text, afterCue, COMMON_ENDING) ? afterCue + COMMON_ENDING.length() : afterCue;
    char next = at(text, cueEnd);
    if ((isLower(next) && next != 's') || at(text, cueEnd - 1) == '.') {
      return NONE;
    }
    int start = start(text, cueEnd);
    int end = end(text, cueEnd);
    // The n of an escaped line break, or the F of %3F, must not be read as part of the name.
    boolean escaped = isNamePart(before(text, start));
    int firstWord = escaped ? start : Math.max(0, cueEnd - LONGEST_NAME);
    CredentialKind kind = names.kindOf(text, firstWord, end);
    if (kind == null) {
      return isPass(text, start, end)
          ? maskAfter(text, start, end, CredentialKind.SEVERAL, masks)
          : NONE;
    }
    int masked = maskAfter(text, start, end, kind, masks);
    if (masked != NONE || at(text, end) != ' ' || !isLetter(at(text, end + 1))) {
      return masked;
    }
    int longer = end(text, end + 1); // Such as "password hash: ...".
    return names.kindOf(text, firstWord, longer) == kind
        ? Assignments.mask(text, start, longer, kind, masks)
        : NONE;
  }

  private static int maskAfter(
      CharSequence text, int start, int end, CredentialKind kind, Masks masks) {
    int masked = Elements.mask(text, start, end, masks);
    if (masked == NONE) {
      masked = NameValuePairs.mask(text, start, end, kind, masks);
    }
    if (masked == NONE) {
      masked = Assignments.mask(text, start, end, kind, masks);
    }
    return masked == NONE ? Juxtaposed.mask(text, start, end, kind, masks) : masked;
  }

  /** A "pass" is many things. As a key or an option it is a password, unless it is a number. */
  private static boolean isPass(CharSequence text, int start, int end) {
    return hasAnyCase(text, end - 4, "pass")
        && (end - 4 == start || isOneOf(before(text, end - 4), "_.-"))
        && (isOneOf(at(text, end), "=\"'\\") || at(text, start) == '-');
  }

  private static int start(CharSequence text, int cueEnd) {
    int start = cueEnd;
    while (cueEnd - start < LONGEST_NAME && isNamePart(before(text, start))) {
      start--;
    }
    char escape = before(text, start);
    if (escape == '\\' && isOneOf(at(text, start), "nrt") && !hasAnyCase(text, start, "token")) {
      return start + 1;
    }
    if (escape == '%' && isDigit(at(text, start))) {
      return Math.min(start + 2, cueEnd);
    }
    return escape == '\\' && has(text, start, "u00") ? Math.min(start + 5, cueEnd) : start;
  }

  private static int end(CharSequence text, int cueEnd) {
    int end = skipWord(text, cueEnd, LONGEST_TAIL, "_-.");
    while (end > cueEnd && isOneOf(at(text, end - 1), "-.")) {
      end--;
    }
    return end;
  }

  private static String cue(String name) {
    return ("?".repeat(Rules.CUE_LENGTH) + name).substring(name.length());
  }
}
