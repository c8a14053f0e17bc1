package dev.levelled.benchmarks.mapping;

/** Refuses to measure mappers that disagree. */
final class Agreement {
  private Agreement() {}

  static void require(Object expected, Object... results) {
    for (Object result : results) {
      if (!expected.equals(result)) {
        throw new IllegalStateException("Expected " + expected + " but got " + result);
      }
    }
  }
}
