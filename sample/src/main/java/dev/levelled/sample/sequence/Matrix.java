package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.function.ObjIntConsumer;

/**
 * A power of the matrix [[factor, 1], [1, 0]]. The k-th is [[u(k+1), u(k)], [u(k), u(k-1)]], where
 * u is the {@link Recurrence} with that factor which starts 0, 1.
 */
record Matrix(BigInteger next, BigInteger current, BigInteger previous) {

  /** Squares its way to the power, and shows the observer each power on the way. */
  static Matrix power(int factor, int exponent, ObjIntConsumer<Matrix> observer) {
    Matrix base = new Matrix(BigInteger.valueOf(factor), ONE, ZERO);
    Matrix power = new Matrix(ONE, ZERO, ONE);
    for (int k : Halvings.upTo(exponent)) {
      power = power.times(power);
      if (k % 2 == 1) {
        power = power.times(base);
      }
      observer.accept(power, k);
    }
    return power;
  }

  private Matrix times(Matrix other) {
    BigInteger shared = current.multiply(other.current);
    return new Matrix(
        next.multiply(other.next).add(shared),
        next.multiply(other.current).add(current.multiply(other.previous)),
        previous.multiply(other.previous).add(shared));
  }
}
