package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Map;

/** Exact factorials. */
public final class Factorial {
  private Factorial() {}

  /** Computes n! for an n that is not negative. */
  public static Result of(int n) {
    Journal journal = new Journal("factorial", Map.of("n", n), Algorithm.linear("product-tree"));
    BigInteger factorial = ONE;
    for (int k : Halvings.upTo(n)) {
      factorial = factorial.multiply(product(k / 2 + 1, k));
      journal.step(k, factorial);
    }
    return journal.finish(factorial);
  }

  /** Splits the range in two, because BigInteger is fastest on factors of like size. */
  private static BigInteger product(int from, int to) {
    if (from == to) {
      return BigInteger.valueOf(from);
    }
    int middle = (from + to) >>> 1;
    return product(from, middle).multiply(product(middle + 1, to));
  }
}
