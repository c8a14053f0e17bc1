package dev.levelled.sample.sequence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records the steps of one computation, and makes its result. It counts every step but keeps only
 * the first few.
 */
final class Journal {
  /** The first steps are also the smallest, so this bounds their size as well as their number. */
  static final int KEPT_STEPS = 10;

  private final String computation;
  private final Map<String, Number> inputs;
  private final Algorithm algorithm;
  private final List<Step> steps = new ArrayList<>();
  private int stepCount;

  Journal(String computation, Map<String, Number> inputs, Algorithm algorithm) {
    this.computation = computation;
    this.inputs = inputs;
    this.algorithm = algorithm;
  }

  void step(int index, BigInteger value) {
    if (stepCount++ < KEPT_STEPS) {
      steps.add(new Step(index, value));
    }
  }

  Result finish(@Nullable BigInteger value) {
    return new Result(computation, inputs, value, algorithm, stepCount, List.copyOf(steps));
  }
}
