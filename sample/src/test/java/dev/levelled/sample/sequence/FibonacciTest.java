package dev.levelled.sample.sequence;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FibonacciTest {

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1, 1",
    "2, 1",
    "10, 55",
    "-1, 1",
    "-4, -3",
    "-5, 5",
    "100, 354224848179261915075"
  })
  void everyAlgorithmGivesTheKnownValue(int n, BigInteger expected) {
    assertThat(Fibonacci.values())
        .allSatisfy(algorithm -> assertThat(algorithm.compute(n).getValue()).isEqualTo(expected));
  }

  @Test
  void theAlgorithmsAgree() {
    IntStream.concat(IntStream.rangeClosed(-40, 40), new Random(1202).ints(200, -5_000, 5_000))
        .forEach(
            n -> {
              for (Fibonacci algorithm : Fibonacci.values()) {
                assertThat(algorithm.compute(n).getValue())
                    .as("%s %d", algorithm, n)
                    .isEqualTo(f(n));
              }
            });
  }

  @Test
  void cassinisIdentityHoldsOnBothSidesOfZero() {
    new Random(1680)
        .ints(50, -50_000, 50_000)
        .forEach(
            n ->
                assertThat(f(n - 1).multiply(f(n + 1)).subtract(f(n).pow(2)))
                    .as("n = %d", n)
                    .isEqualTo(n % 2 == 0 ? ONE : ONE.negate()));
  }

  @ParameterizedTest
  @EnumSource
  void eachStepHoldsTheTermAtItsIndex(Fibonacci algorithm) {
    assertThat(algorithm.compute(50).getSteps())
        .isNotEmpty()
        .allSatisfy(step -> assertThat(step.value()).isEqualTo(f(step.index())));
  }

  @ParameterizedTest
  @CsvSource({"DOUBLING, 15", "MATRIX, 15", "ITERATION, 30000", "STRIDE, 10000"})
  void countsEveryStepButKeepsTen(Fibonacci algorithm, int stepCount) {
    Result result = algorithm.compute(30_000);

    assertThat(result.getStepCount()).isEqualTo(stepCount);
    assertThat(result.getSteps()).hasSize(10);
  }

  private static BigInteger f(int n) {
    return Fibonacci.DOUBLING.compute(n).getValue();
  }
}
