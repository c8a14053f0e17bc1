package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;

/** Four ways to the same Fibonacci number. */
public enum Fibonacci {
  /** F(2k) = F(k) * (2F(k+1) - F(k)) and F(2k+1) = F(k)^2 + F(k+1)^2. */
  DOUBLING,
  /** F(i) = F(i-1) + F(i-2). */
  ITERATION,
  /** F(i) is a corner of [[1, 1], [1, 0]]^i. */
  MATRIX,
  /** F(i) = 4F(i-3) + F(i-6). */
  STRIDE;

  /** Computes F(n), for a negative n by F(-i) = (-1)^(i+1) F(i). */
  public Result compute(int n) {
    Journal journal = new Journal("fibonacci", Map.of("n", n), algorithm());
    int index = Math.absExact(n);
    BigInteger value =
        switch (this) {
          case DOUBLING -> byDoubling(index, journal);
          case ITERATION -> walk(Recurrence.FIBONACCI, 1, index, journal);
          case MATRIX -> byMatrix(index, journal);
          case STRIDE -> walk(everyThirdFrom(index % 3), 3, index, journal);
        };
    return journal.finish(n < 0 && index % 2 == 0 ? value.negate() : value);
  }

  /** Returns the name as it is typed on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Algorithm algorithm() {
    return switch (this) {
      case DOUBLING, MATRIX -> Algorithm.logarithmic(toString());
      case ITERATION, STRIDE -> Algorithm.linear(toString());
    };
  }

  private static BigInteger byDoubling(int index, Journal journal) {
    BigInteger current = ZERO;
    BigInteger next = ONE;
    for (int k : Halvings.upTo(index)) {
      BigInteger even = current.multiply(next.shiftLeft(1).subtract(current));
      BigInteger odd = current.pow(2).add(next.pow(2));
      current = k % 2 == 0 ? even : odd;
      next = k % 2 == 0 ? odd : even.add(odd);
      journal.step(k, current);
    }
    return current;
  }

  private static BigInteger byMatrix(int index, Journal journal) {
    return Matrix.power(1, index, (power, k) -> journal.step(k, power.current())).current();
  }

  private static Recurrence everyThirdFrom(int start) {
    var terms = Terms.stream().skip(start).limit(4).toList();
    return new Recurrence(4, terms.get(0), terms.get(3));
  }

  /** Reads up to F(index) from a recurrence whose terms lie {@code stride} indexes apart. */
  private static BigInteger walk(Recurrence recurrence, int stride, int index, Journal journal) {
    Iterator<BigInteger> terms = recurrence.iterator();
    BigInteger term = terms.next();
    for (int k = index % stride + stride; k <= index; k += stride) {
      term = terms.next();
      journal.step(k, term);
    }
    return term;
  }
}
