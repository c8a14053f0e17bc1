package dev.levelled.slf4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonReaderTest {
  static Stream<Object> values() {
    return Stream.of(
        "",
        "a \"quote\", a \\ and }],: \n\r\t\b\f\u001b\u202e \ud83d\ude00",
        true,
        -7L,
        999_999_999_999_999_999L,
        new BigInteger("-123456789012345678901234567890"),
        new BigDecimal("10.0"),
        List.of(),
        Map.of(),
        Arrays.asList(null, false, 1L, List.of(List.of()), Map.of(), "last"),
        Map.of("a\"", Map.of("b", List.of(Map.of("c", new BigDecimal("0.25")))), "d", 1L));
  }

  @ParameterizedTest
  @MethodSource("values")
  void readsBackWhatWasWritten(Object value) {
    String json = Levelled.toJson(value, LevelOfDetail.ALL);

    assertThat(new JsonReader(json).readValue()).isEqualTo(value);
  }
}
