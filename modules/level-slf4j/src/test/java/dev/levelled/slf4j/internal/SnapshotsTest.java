package dev.levelled.slf4j.internal;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.internal.options.Limits;
import dev.levelled.slf4j.internal.settings.Style;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A snapshot is taken inside the application's log call, so no value may make it throw. */
class SnapshotsTest {
  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, Integer.MAX_VALUE})
  void aNumberThatNoParserAcceptsBecomesAMarker(int scale) {
    Map<String, BigDecimal> value = Map.of("sum", new BigDecimal(BigInteger.valueOf(123), scale));

    assertThat(Snapshots.of(value, structured(Limits.defaults(ALL))))
        .hasToString(value.toString())
        .hasFieldOrPropertyWithValue("sum", null)
        .hasFieldOrPropertyWithValue("_markers", List.of("sum: <too long>"));
  }

  @Test
  void extremeValuesSurviveBeingCutAnywhere() {
    List<Object> extremes =
        Arrays.asList(
            Long.MIN_VALUE,
            -0.0,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Float.NaN,
            new BigDecimal("1E+1000000000"),
            new BigDecimal("-1E-1000000000"),
            "\ud83d\\\"\0",
            Collections.singletonMap(null, Map.of("", List.of())),
            null);
    for (int total = 1; total < 250; total++) {
      Style style = structured(new Limits(20, 20, 3, total));
      for (Object value : List.of(extremes, Map.of("all", extremes))) {
        assertThat(Snapshots.of(value, style)).hasToString(style.apply(value));
      }
    }
  }

  private static Style structured(Limits limits) {
    return new Style(ALL, limits, true, false, null);
  }
}
