package dev.levelled.benchmarks.logging;

import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;

/** A back end, with and without Levelled. A JVM can use only one, since SLF4J binds once. */
@SuppressWarnings("ImmutableEnumChecker") // The supplier holds no state.
public enum BackEnd {
  LOG4J(() -> Log4jPair.INSTANCE),
  LOGBACK(() -> LogbackPair.INSTANCE);

  /** A logger at TRACE. */
  static final String VERBOSE = "com.example.shop.Checkout";

  /** A logger at INFO. */
  static final String QUIET = "com.example.shop.Catalogue";

  private final Supplier<Pair> pair;

  BackEnd(Supplier<Pair> pair) {
    this.pair = pair;
  }

  Logger stock(String name) {
    return pair.get().stock(name);
  }

  Logger levelled(String name) {
    return pair.get().levelled(name);
  }

  void useJson() {
    pair.get().useJson();
  }

  /** Checks that a statement logs one line, and that the line has {@code expected} in it. */
  void checkLine(Runnable statement, String expected) {
    List<String> lines = pair.get().linesOf(statement);
    if (lines.size() != 1 || !lines.get(0).contains(expected)) {
      throw new IllegalStateException("Expected " + expected + ", but logged " + lines);
    }
  }

  void checkSameLines(Runnable stock, Runnable levelled) {
    List<String> expected = pair.get().linesOf(stock);
    List<String> actual = pair.get().linesOf(levelled);
    if (expected.isEmpty() || !expected.equals(actual)) {
      throw new IllegalStateException("Expected " + expected + ", but logged " + actual);
    }
  }

  void checkSilent(Runnable statement) {
    List<String> lines = pair.get().linesOf(statement);
    if (!lines.isEmpty()) {
      throw new IllegalStateException("Expected nothing, but logged " + lines);
    }
  }
}
