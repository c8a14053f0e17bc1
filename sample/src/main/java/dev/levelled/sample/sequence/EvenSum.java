package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Map;

/** Sums of the even Fibonacci numbers 2, 8, 34, ..., which obey E(k) = 4E(k-1) + E(k-2). */
public final class EvenSum {
  private EvenSum() {}

  /** Adds up the even terms that do not exceed the limit. */
  public static Result upTo(BigInteger limit) {
    Journal journal =
        new Journal("even-sum", Map.of("limit", limit), Algorithm.logarithmic("recurrence"));
    Iterator<BigInteger> terms = Recurrence.EVEN_FIBONACCI.iterator();
    terms.next(); // E(0) = 0 is not counted as a term.
    BigInteger sum = ZERO;
    int count = 0;
    for (BigInteger term = terms.next(); term.compareTo(limit) <= 0; term = terms.next()) {
      sum = sum.add(term);
      journal.step(++count, sum);
    }
    return journal.finish(sum);
  }

  /** Adds up the first {@code count} even terms, in O(log count) multiplications. */
  public static Result ofFirst(int count) {
    Journal journal =
        new Journal("even-sum", Map.of("terms", count), Algorithm.logarithmic("matrix"));
    return journal.finish(sum(Matrix.power(4, count, (power, k) -> journal.step(k, sum(power)))));
  }

  /** The recurrence telescopes to (E(k+1) + E(k) - 2) / 4, and the matrix holds halves of E. */
  private static BigInteger sum(Matrix power) {
    return power.next().add(power.current()).subtract(ONE).shiftRight(1);
  }
}
