package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.lineBreak;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;

/** A private key in PEM, from its BEGIN line to its END line. Certificates are public, and stay. */
final class PrivateKeys {
  static final List<String> CUES = List.of("---b");

  private static final String BEGIN = "-----BEGIN ";
  private static final String DASHES = "-----";
  private static final int LONGEST_LABEL = 40;

  /** A run of Base64 that is this long is part of the key, and no word. */
  private static final int SHORTEST_LINE = 16;

  /** How much text that is no Base64 may stand inside a key, such as the headers of a cipher. */
  private static final int LONGEST_GAP = 200;

  private PrivateKeys() {}

  static int mask(CharSequence text, int cueEnd, Masks masks) {
    int start = cueEnd - 6;
    if (!has(text, start, BEGIN)) {
      return NONE;
    }
    int labelEnd = find(text, cueEnd, cueEnd + LONGEST_LABEL, DASHES);
    if (labelEnd < 0 || find(text, cueEnd, labelEnd, "PRIVATE KEY") < 0) {
      return NONE;
    }
    int body = labelEnd + DASHES.length();
    int end = NONE;
    int i = body;
    while (i < text.length() && i - Math.max(body, end) < LONGEST_GAP && !has(text, i, DASHES)) {
      int line = i + lineBreak(text, i);
      int run = skipWord(text, line, Integer.MAX_VALUE, "+/=");
      // The last line of a key that was cut off may be short.
      if (run - line >= SHORTEST_LINE
          || (i == end && line > i && run > line && at(text, run) != ' ')) {
        end = run;
      }
      i = Math.max(run, i + 1);
    }
    int close = has(text, i, "-----END ") ? find(text, i + 5, i + LONGEST_LABEL, DASHES) : NONE;
    // A message may name both lines, with a few words and no key between them.
    boolean hasKey = end != NONE || lineBreak(text, body) > 0 || isLetterOrDigit(at(text, body));
    return masks.add(text, start, close >= 0 && hasKey ? close + DASHES.length() : end);
  }
}
