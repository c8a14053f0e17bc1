package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.skipAny;
import static dev.levelled.slf4j.internal.scan.Chars.skipWord;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;

/**
 * Finds known values in a text, at a cost that hardly depends on how many there are. Immutable.
 *
 * <p>Every value has at least eight characters, so it is enough to sample four characters at every
 * fifth place or further apart. A table says at which offsets of any value those four may stand.
 * Only then are the values compared that start like the text at that offset.
 */
final class ValueIndex {
  /** No value may be shorter. */
  static final int SHORTEST = 8;

  static final ValueIndex EMPTY = new ValueIndex(List.of());

  private static final int SAMPLE = 4;
  private static final int WIDEST_STRIDE = 16;

  private final Encodings.Form[] forms;
  private final int stride;

  /** By the hash of a sample, one bit for each offset. Offsets that are eight apart share one. */
  private final byte[] offsets;

  /** Chains of forms by the hash of their start. Each link is an index plus one; zero ends it. */
  private final int[] firstLink;

  private final int[] nextLink;

  ValueIndex(List<Encodings.Form> all) {
    forms = all.toArray(new Encodings.Form[0]);
    int widest = WIDEST_STRIDE;
    for (Encodings.Form form : forms) {
      widest = Math.min(widest, form.text().length() - SAMPLE + 1);
    }
    stride = widest;
    int size = Integer.highestOneBit(Math.max(1, forms.length));
    offsets = new byte[Math.min(size * 256, 1 << 20)];
    firstLink = new int[size * 8];
    nextLink = new int[forms.length];
    for (int i = 0; i < forms.length; i++) {
      byte[] copy = LowBytes.of(forms[i].text());
      for (int offset = 0; offset < stride; offset++) {
        offsets[hash(copy, offset) & (offsets.length - 1)] |= (byte) (1 << offset % Byte.SIZE);
      }
      int chain = chain(copy, 0);
      nextLink[i] = firstLink[chain];
      firstLink[chain] = i + 1;
    }
  }

  /** Adds what is to be masked, and says whether there was anything. */
  boolean find(CharSequence text, byte[] copy, Masks masks) {
    if (forms.length == 0) {
      return false;
    }
    byte[] table = offsets;
    int masked = NONE;
    int last = text.length() - SAMPLE;
    for (int sample = stride - 1; sample <= last; sample += stride) {
      int bits = table[hash(copy, sample) & (table.length - 1)];
      if (bits != 0) {
        masked = maskAround(text, copy, sample, bits & 0xFF, masked, masks);
      }
    }
    return masked != NONE;
  }

  /** Tries each offset, and returns the furthest end of all that is masked so far. */
  private int maskAround(
      CharSequence text, byte[] copy, int sample, int bits, int maskedBefore, Masks masks) {
    int masked = maskedBefore;
    for (int left = (bits << Byte.SIZE | bits) & ((1 << stride) - 1);
        left != 0;
        left -= Integer.highestOneBit(left)) {
      int start = sample - Integer.numberOfTrailingZeros(Integer.highestOneBit(left));
      int link = start + SHORTEST <= text.length() ? firstLink[chain(copy, start)] : 0;
      for (; link != 0; link = nextLink[link - 1]) {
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

  private int chain(byte[] copy, int start) {
    return (hash(copy, start) * 31 + hash(copy, start + SAMPLE)) & (firstLink.length - 1);
  }

  private static int hash(byte[] copy, int index) {
    return (LowBytes.fourAt(copy, index) * 0x9E3779B1) >>> 12;
  }
}
