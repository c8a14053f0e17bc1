package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.PaddedCopy.PADDING;

import java.util.function.IntConsumer;

/**
 * Numbers each run of three characters, so that it can index a table. Only five bits of a character
 * count. That ignores case, and it means that different runs share a number.
 */
final class Blocks {

  static final int LENGTH = 3;

  /** How many numbers there are. */
  static final int COUNT = 1 << 15;

  /** In a pattern, this stands for any character. */
  static final char ANY = '?';

  /** One character for each value of the five bits. */
  private static final char[] ALL_CODES = "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_".toCharArray();

  private Blocks() {}

  /** The number of the block that starts at {@code i} in a {@link PaddedCopy}. */
  static int at(char[] copy, int i) {
    return of(copy[PADDING + i], copy[PADDING + i + 1], copy[PADDING + i + 2]);
  }

  /** The number of the block that starts at {@code i}. */
  static int at(String text, int i) {
    return of(text.charAt(i), text.charAt(i + 1), text.charAt(i + 2));
  }

  /** Shows the action each number that the three characters from {@code i} on may have. */
  static void forEachMatch(String pattern, int i, IntConsumer action) {
    for (char first : charactersFor(pattern.charAt(i))) {
      for (char second : charactersFor(pattern.charAt(i + 1))) {
        for (char third : charactersFor(pattern.charAt(i + 2))) {
          action.accept(of(first, second, third));
        }
      }
    }
  }

  private static char[] charactersFor(char c) {
    return c == ANY ? ALL_CODES : new char[] {c, Character.toUpperCase(c)};
  }

  private static int of(char first, char second, char third) {
    return (first & 31) << 10 | (second & 31) << 5 | (third & 31);
  }
}
