package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Finds the few places in a text where a rule is worth asking. Nearly all the time of a scan is
 * spent here. Immutable.
 *
 * <p>Each rule has cues of four characters, such as the {@code word} of {@code password}. The text
 * is read in blocks of three, so a cue always lies across two neighbours: as {@code wor|d??},
 * {@code ?wo|rd?} or {@code ??w|ord}. A table says which such left and right halves each block may
 * be, and only two blocks that fit together are looked at more closely.
 *
 * <p>Only five bits of a character count. That ignores case, and it means that a cue may be found
 * where it does not stand, so the rule must check.
 */
final class Cues {

  static final int LENGTH = 4;

  private static final int BLOCK = LENGTH - 1;
  private static final int BLOCKS = 1 << 15;

  /** In a cue, this stands for any character. */
  private static final char ANY = '?';

  /** One character for each value of the five bits. */
  private static final char[] ALL_CODES = "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_".toCharArray();

  /**
   * The bit that both halves of a cue get, by how many of its characters are in the left half. Each
   * cue takes one of the choices, so that fewer halves of different cues fit together.
   */
  private static final int[][] BITS = {{}, {0x01, 0x02}, {0x04, 0x08, 0x10, 0x20}, {0x40, 0x80}};

  /** For each block, its bits as a left half in the high byte, and as a right half in the low. */
  private final char[] halves = new char[BLOCKS];

  /** For each block, the rules that have a cue which starts with it, and one which ends with it. */
  private final byte[] rulesStarting = new byte[BLOCKS];

  private final byte[] rulesEnding = new byte[BLOCKS];

  /** Takes the cues of each rule, by that rule's bit. There are at most seven rules. */
  Cues(Map<Integer, List<String>> cuesByRule) {
    cuesByRule.forEach((rule, cues) -> cues.forEach(cue -> add(rule.byteValue(), cue)));
  }

  private void add(byte rule, String cue) {
    forEachBlock(cue.substring(0, BLOCK), block -> rulesStarting[block] |= rule);
    forEachBlock(cue.substring(1), block -> rulesEnding[block] |= rule);
    String padded = "??" + cue + "??";
    for (int inLeft = 1; inLeft <= BLOCK; inLeft++) {
      int[] choices = BITS[inLeft];
      // A cue that starts with any character fits many blocks, so those are kept apart.
      int half = choices.length / 2;
      int bit = choices[(cue.charAt(0) == ANY ? half : 0) + cue.charAt(1) % half];
      int middle = inLeft + 2;
      forEachBlock(
          padded.substring(middle - BLOCK, middle), block -> halves[block] |= (char) (bit << 8));
      forEachBlock(padded.substring(middle, middle + BLOCK), block -> halves[block] |= (char) bit);
    }
  }

  private static void forEachBlock(String pattern, IntConsumer action) {
    for (char first : charactersFor(pattern.charAt(0))) {
      for (char second : charactersFor(pattern.charAt(1))) {
        for (char third : charactersFor(pattern.charAt(2))) {
          action.accept(block((first & 31) | (second & 31) << 8 | (third & 31) << 16));
        }
      }
    }
  }

  private static char[] charactersFor(char c) {
    return c == ANY ? ALL_CODES : new char[] {c, Character.toUpperCase(c)};
  }

  /**
   * The index of the last character of the first cue that ends at or after {@code start}.
   *
   * @param copy the {@link LowBytes} of a text of that length
   */
  int next(byte[] copy, int length, int start) {
    for (int i = nextRightHalf(copy, length, start); i < length; ) {
      for (int end = Math.min(i + BLOCK, length); i < end; i++) {
        if (rulesAt(copy, i) != 0) {
          return i;
        }
      }
      i = nextRightHalf(copy, length, i);
    }
    return NONE;
  }

  /** Where the next block starts that fits the one before it; past the text if none does. */
  private int nextRightHalf(byte[] copy, int length, int start) {
    char[] table = halves;
    int left = table[blockAt(copy, start - BLOCK)] >>> 8;
    int i = start;
    for (; i < length; i += BLOCK) {
      // The mask changes nothing, but lets the JIT compiler drop the check of the index.
      int bits = table[blockAt(copy, i) & (table.length - 1)];
      if ((left & bits) != 0) {
        break;
      }
      left = bits >>> 8;
    }
    return i;
  }

  /** The bits of the rules that may have a cue whose last character is at {@code last}. */
  int rulesAt(byte[] copy, int last) {
    return rulesStarting[blockAt(copy, last - BLOCK)] & rulesEnding[blockAt(copy, last - 2)];
  }

  private static int blockAt(byte[] copy, int i) {
    return block(LowBytes.fourAt(copy, i));
  }

  /**
   * Hashes five bits of each of three bytes. With this factor, hardly two blocks share a number.
   */
  private static int block(int bytes) {
    return ((bytes & 0x1F1F1F) * (1 << 27 | 1 << 17 | 1 << 4)) >>> 17;
  }
}
