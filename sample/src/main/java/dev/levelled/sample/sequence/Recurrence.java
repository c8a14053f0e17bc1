package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Iterator;

/** The endless sequence x(k) = factor * x(k-1) + x(k-2), computed as it is read. */
record Recurrence(int factor, BigInteger zeroth, BigInteger first) implements Iterable<BigInteger> {
  /** 0, 1, 1, 2, 3, 5, ... */
  static final Recurrence FIBONACCI = new Recurrence(1, ZERO, ONE);

  /** 0, 2, 8, 34, ...: every third Fibonacci number, which are the even ones. */
  static final Recurrence EVEN_FIBONACCI = new Recurrence(4, ZERO, TWO);

  @Override
  public Iterator<BigInteger> iterator() {
    return new Iterator<>() {
      private BigInteger current = zeroth;
      private BigInteger following = first;

      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public BigInteger next() {
        BigInteger term = current;
        current = following;
        following = scaled(current).add(term);
        return term;
      }
    };
  }

  private BigInteger scaled(BigInteger term) {
    // Multiplying by one would copy the whole number.
    return factor == 1 ? term : term.multiply(BigInteger.valueOf(factor));
  }
}
