package dev.levelled.sample.sequence;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvenSumTest {

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, 2", "33, 10", "34, 44", "4000000, 4613732"})
  void takesTheTermsThatDoNotExceedTheLimit(BigInteger limit, BigInteger sum) {
    assertThat(EvenSum.upTo(limit).getValue()).isEqualTo(sum);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 2", "2, 10", "4, 188"})
  void takesTheFirstTerms(int count, BigInteger sum) {
    assertThat(EvenSum.ofFirst(count).getValue()).isEqualTo(sum);
  }

  @Test
  void bothAgreeWithFilteringTheWholeSequence() {
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      int count = random.nextInt(500);
      BigInteger limit = new BigInteger(random.nextInt(1_000), random);

      assertThat(EvenSum.ofFirst(count).getValue())
          .as("%d terms", count)
          .isEqualTo(evenTerms().limit(count).reduce(ZERO, BigInteger::add));
      assertThat(EvenSum.upTo(limit).getValue())
          .as("limit %d", limit)
          .isEqualTo(
              evenTerms()
                  .takeWhile(term -> term.compareTo(limit) <= 0)
                  .reduce(ZERO, BigInteger::add));
    }
  }

  @Test
  void takesOneStepForEachBitOfTheCount() {
    assertThat(EvenSum.ofFirst(1 << 16).getStepCount()).isEqualTo(17);
  }

  private static Stream<BigInteger> evenTerms() {
    return Terms.stream().filter(term -> term.signum() > 0 && !term.testBit(0));
  }
}
