package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;

import java.util.List;

/** Finds the known values that start at a place, however many there are. Immutable. */
final class ValueIndex {

  /** No value may be shorter, so that each covers two whole blocks of any text. */
  static final int SHORTEST = 3 * Blocks.LENGTH - 1;

  static final ValueIndex EMPTY = new ValueIndex(List.of());

  private final Encodings.Form[] forms;

  /** Chains of forms by the hash of their start. Each link is an index plus one; zero ends it. */
  private final int[] firstLink;

  private final int[] nextLink;

  ValueIndex(List<Encodings.Form> all) {
    forms = all.toArray(new Encodings.Form[0]);
    firstLink = new int[8 * Integer.highestOneBit(Math.max(1, forms.length))];
    nextLink = new int[forms.length];
    for (int i = 0; i < forms.length; i++) {
      int chain = chain(forms[i].text(), 0);
      nextLink[i] = firstLink[chain];
      firstLink[chain] = i + 1;
    }
  }

  void addTo(Sieve sieve) {
    for (Encodings.Form form : forms) {
      sieve.addValue(form.text());
    }
  }

  /**
   * Masks the values whose second whole block starts at {@code block}.
   *
   * @param maskedBefore the furthest end of the values that are masked so far
   * @return the same, with these values
   */
  int maskAround(CharSequence text, int block, int maskedBefore, Masks masks) {
    int masked = maskedBefore;
    int firstBlock = block - Blocks.LENGTH;
    int lastStart = Math.min(firstBlock, text.length() - SHORTEST);
    for (int start = Math.max(0, firstBlock - 2); start <= lastStart; start++) {
      for (int link = firstLink[chain(text, start)]; link != 0; link = nextLink[link - 1]) {
        Encodings.Form form = forms[link - 1];
        int end = start + form.text().length();
        // Values that start alike, such as one vendor's keys, differ at their end.
        if (end > masked
            && at(text, end - 1) == form.text().charAt(end - start - 1)
            && has(text, start, form.text())) {
          masked =
              form.base64()
                  ? maskBase64(text, masked, start, end, masks)
                  : masks.replace(start, end, Masks.MASK);
        }
      }
    }
    return masked;
  }

  /** Takes in the rest of the Base64, since the characters at the edges hold bits of the value. */
  private static int maskBase64(CharSequence text, int floor, int start, int end, Masks masks) {
    int first = start;
    while (first > floor && (isLetterOrDigit(before(text, first)) || before(text, first) == '+')) {
      first--;
    }
    int last = skipAny(text, skipWord(text, end, Integer.MAX_VALUE, "+"), 2, "=");
    while (hasAnyCase(text, last, "%3d")) {
      last += 3;
    }
    return masks.replace(first, last, Masks.MASK);
  }

  private int chain(CharSequence text, int start) {
    int hash = 0;
    for (int i = start; i < start + SHORTEST; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash & (firstLink.length - 1);
  }
}
