package dev.levelled.sample.sequence;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The Fibonacci numbers from F(0), each computed when it is asked for. */
public final class Terms {
  private Terms() {}

  /** Returns an iterator that never ends. */
  public static Iterator<BigInteger> iterator() {
    return Recurrence.FIBONACCI.iterator();
  }

  /** Returns a stream that never ends. */
  public static Stream<BigInteger> stream() {
    return StreamSupport.stream(Recurrence.FIBONACCI.spliterator(), false);
  }

  /** Returns the terms that fit a {@code long}, of which F(92) is the last. */
  public static LongStream longs() {
    record Pair(long term, long next) {}
    // The sum of two positive longs is negative exactly when it overflows.
    return Stream.iterate(
            new Pair(0, 1),
            pair -> pair.term >= 0,
            pair -> new Pair(pair.next, pair.term + pair.next))
        .mapToLong(Pair::term);
  }

  /** Hands the first {@code count} terms to the reader, one by one. */
  public static Result first(int count, Consumer<BigInteger> reader) {
    return read(iterator(), "iteration", count, reader);
  }

  /** Does the same in {@code long} arithmetic, and so stops early after F(92). */
  public static Result firstLongs(int count, Consumer<BigInteger> reader) {
    return read(longs().mapToObj(BigInteger::valueOf).iterator(), "long-iteration", count, reader);
  }

  private static Result read(
      Iterator<BigInteger> terms, String algorithm, int count, Consumer<BigInteger> reader) {
    Journal journal = new Journal("terms", Map.of("n", count), Algorithm.linear(algorithm));
    BigInteger term = null;
    for (int index = 0; index < count && terms.hasNext(); index++) {
      term = terms.next();
      reader.accept(term);
      journal.step(index, term);
    }
    return journal.finish(term);
  }
}
