package dev.levelled.sample.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TermsTest {

  @Test
  void theStreamStartsAtZero() {
    assertThat(Terms.stream().limit(8).map(BigInteger::intValueExact))
        .containsExactly(0, 1, 1, 2, 3, 5, 8, 13);
  }

  @Test
  void theLongsEndAtTheLastTermThatFits() {
    assertThat(Terms.longs().toArray())
        .containsExactly(Terms.stream().limit(93).mapToLong(BigInteger::longValueExact).toArray())
        .endsWith(7540113804746346429L);
  }

  @Test
  void theResultHoldsTheLastTermRead() {
    List<BigInteger> read = new ArrayList<>();

    Result result = Terms.first(200, read::add);

    assertThat(read).hasSize(200).endsWith(result.getValue());
    assertThat(result.getValue()).isEqualTo(Fibonacci.DOUBLING.compute(199).getValue());
    assertThat(result.getSteps()).hasSize(10);
  }
}
