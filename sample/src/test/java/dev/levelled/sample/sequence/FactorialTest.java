package dev.levelled.sample.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorialTest {

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "5, 120", "25, 15511210043330985984000000"})
  void givesTheKnownValue(int n, BigInteger expected) {
    assertThat(Factorial.of(n).getValue()).isEqualTo(expected);
  }

  @Test
  void agreesWithMultiplyingInOrder() {
    BigInteger product = BigInteger.ONE;
    for (int n = 1; n <= 600; n++) {
      product = product.multiply(BigInteger.valueOf(n));
      assertThat(Factorial.of(n).getValue()).as("%d!", n).isEqualTo(product);
    }
  }
}
