package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.PaddedCopy.PADDING;

/**
 * Finds the few places in a text that are worth a closer look. Nearly all the time of a scan is
 * spent here. It is filled by one thread, and then only read.
 *
 * <p>The text is read in {@link Blocks} of three, so a cue of four characters always lies across
 * two neighbours: as {@code wor|d??}, {@code ?wo|rd?} or {@code ??w|ord}. So does the start of a
 * known value. Both halves of each get the same bit in a table, and the sieve stops only where a
 * left half and a right half with a common bit follow each other.
 */
final class Sieve {

  /**
   * The bits for cues, by how many of their characters are in the left half. Each cue takes one of
   * the choices, so that fewer halves of different cues fit together.
   */
  private static final int[][] CUE_BITS = {
    {}, {0x01, 0x02}, {0x04, 0x08, 0x10, 0x20}, {0x40, 0x80}
  };

  private static final int VALUE_BITS = 0xFF00;

  /** A block's bits as a left half stand so far above those that it has as a right half. */
  private static final int LEFT = 16;

  private final int[] halves;

  Sieve() {
    halves = new int[Blocks.COUNT];
  }

  /** A copy, to which more can be added. */
  Sieve(Sieve other) {
    halves = other.halves.clone();
  }

  void addCue(String cue) {
    String padded = "??" + cue + "??";
    for (int inLeft = 1; inLeft <= Blocks.LENGTH; inLeft++) {
      // A cue that starts with any character fits many blocks, so those are kept apart.
      int choices = CUE_BITS[inLeft].length / 2;
      int bit =
          CUE_BITS[inLeft][(cue.charAt(0) == Blocks.ANY ? choices : 0) + cue.charAt(1) % choices];
      int right = inLeft + 2;
      Blocks.forEachMatch(padded, right - Blocks.LENGTH, block -> halves[block] |= bit << LEFT);
      Blocks.forEachMatch(padded, right, block -> halves[block] |= bit);
    }
  }

  /** Adds the first two whole blocks of a value, however it may lie in a text. */
  void addValue(String value) {
    for (int left = 0; left < Blocks.LENGTH; left++) {
      int bit = Integer.lowestOneBit(VALUE_BITS) << value.charAt(left + 2) % 8;
      halves[Blocks.at(value, left)] |= bit << LEFT;
      halves[Blocks.at(value, left + Blocks.LENGTH)] |= bit;
    }
  }

  /**
   * Where the next block starts that fits the one before it; past the text if none does.
   *
   * @param copy the {@link PaddedCopy} of a text of that length
   */
  int next(char[] copy, int length, int start) {
    int[] table = halves;
    int left = table[Blocks.at(copy, start - Blocks.LENGTH)] >>> LEFT;
    int i = PADDING + start;
    for (int end = PADDING + length; i < end; i += Blocks.LENGTH) {
      // This is Blocks.at without a call. Masking by the length saves the check of the index.
      int block = copy[i] << 10 | (copy[i + 1] & 31) << 5 | (copy[i + 2] & 31);
      int bits = table[block & (table.length - 1)];
      if ((left & bits) != 0) {
        break;
      }
      left = bits >>> LEFT;
    }
    return i - PADDING;
  }

  /** Whether {@link #next} has stopped at this block for a value, and not only for a cue. */
  boolean stoppedForValue(char[] copy, int block) {
    int left = halves[Blocks.at(copy, block - Blocks.LENGTH)] >>> LEFT;
    return (left & halves[Blocks.at(copy, block)] & VALUE_BITS) != 0;
  }
}
