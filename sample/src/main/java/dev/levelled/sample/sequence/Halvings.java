package dev.levelled.sample.sequence;

import java.util.stream.IntStream;

/** The indexes that the logarithmic algorithms compute on their way to a given one. */
final class Halvings {
  private Halvings() {}

  /** Returns 1, 2, 5, 10 for 10: each is twice the one before, or one more. Empty for 0. */
  static int[] upTo(int n) {
    return IntStream.iterate(n, k -> k > 0, k -> k / 2).sorted().toArray();
  }
}
