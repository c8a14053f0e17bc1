package dev.levelled.benchmarks.rendering;

/** Stops a benchmark whose contenders do not do the same work. */
final class SameText {
  private SameText() {}

  static void check(String expected, String... others) {
    for (String other : others) {
      if (!other.equals(expected)) {
        throw new IllegalStateException("Expected " + expected + " but got " + other);
      }
    }
  }
}
