package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.converters.ConversionException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every pair of number types, at the edges of both. Exact arithmetic says what is right. */
class NumberEdgesTest {
  private static final Mapper MAPPER = EveryType.mapper(null);
  private static final String PATH = "Cannot map Given.value to EveryType.";

  private static final Map<Class<?>, Integer> BITS =
      Map.of(
          Byte.class,
          8,
          Short.class,
          16,
          Integer.class,
          32,
          int.class,
          32,
          Long.class,
          64,
          long.class,
          64,
          BigInteger.class,
          Integer.MAX_VALUE);

  /** Each edge and its neighbours, in every class that can come close to it. */
  private static List<Number> numbers() {
    List<Number> numbers = new ArrayList<>();
    for (int power : new int[] {0, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64, 127, 128, 1023, 1024}) {
      for (String step : List.of("-1", "-0.5", "0", "0.5", "1")) {
        BigDecimal edge = BigDecimal.valueOf(2).pow(power).add(new BigDecimal(step));
        for (BigDecimal each : List.of(edge, edge.negate())) {
          numbers.addAll(
              List.<Number>of(
                  each,
                  each.toBigInteger(),
                  each.doubleValue(),
                  each.floatValue(),
                  each.longValue(),
                  each.intValue(),
                  each.shortValue(),
                  each.byteValue(),
                  new AtomicLong(each.longValue())));
        }
      }
    }
    numbers.addAll(List.<Number>of(Double.NaN, Float.NaN, Double.MIN_VALUE, -0.0, 0.1f, 1e19));
    return numbers.stream().distinct().toList();
  }

  /** Null for NaN and the infinities. */
  private static BigDecimal exact(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.doubleValue()) : null;
    }
    return new BigDecimal(number.toString());
  }

  private static void assertFails(Object value, Class<?> target) {
    assertThatThrownBy(() -> EveryType.convert(MAPPER, value, target), "%s to %s", value, target)
        .isInstanceOf(MappingException.class)
        .hasMessageStartingWith(PATH);
  }

  @Test
  void aWholeTypeGetsTheNumberWithoutItsFractionOrTheCallFails() {
    for (Number number : numbers()) {
      BigInteger whole = exact(number) == null ? null : exact(number).toBigInteger();
      BITS.forEach(
          (target, bits) -> {
            if (whole == null || whole.bitLength() >= bits) {
              assertFails(number, target);
            } else {
              assertThat(EveryType.convert(MAPPER, number, target))
                  .as("%s to %s", number, target)
                  .hasToString(whole.toString());
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Float.class, Double.class})
  void aFloatingTypeGetsTheNearestNumberOrTheCallFails(Class<?> target) {
    for (Number number : numbers()) {
      String digits = exact(number) == null ? number.toString() : exact(number).toString();
      double nearest =
          target == Float.class ? Float.parseFloat(digits) : Double.parseDouble(digits);
      for (Object value : List.of(number, digits)) {
        if (exact(number) != null && Double.isInfinite(nearest)) {
          assertFails(value, target);
        } else {
          double result = ((Number) EveryType.convert(MAPPER, value, target)).doubleValue();
          assertThat(result + 0.0).as("%s", value).isEqualByComparingTo(nearest + 0.0);
        }
      }
    }
  }

  @Test
  void aBigDecimalGetsTheNumberAsItIsWritten() {
    for (Number number : numbers()) {
      if (exact(number) == null) {
        assertFails(number, BigDecimal.class);
      } else {
        assertThat(EveryType.convert(MAPPER, number, BigDecimal.class))
            .isEqualTo(new BigDecimal(number.toString()));
      }
    }
  }

  @Test
  @Timeout(20)
  void anEnormousExponentIsNotWrittenOut() {
    assertFails(new BigDecimal("1e999999999"), Long.class);
    assertThat(EveryType.convert(MAPPER, new BigDecimal("1e-999999999"), Long.class)).isEqualTo(0L);
    assertThat(EveryType.convert(MAPPER, new BigDecimal("1e-999999999"), BigInteger.class))
        .isEqualTo(BigInteger.ZERO);
  }

  @Test
  void theFailureNamesBothTypesAndIsOfDozersClass() {
    assertThatThrownBy(() -> EveryType.convert(MAPPER, 1e19, Long.class))
        .isExactlyInstanceOf(ConversionException.class)
        .hasMessage(PATH + "large: the Double is outside the range of Long.");
  }

  @Test
  void aCharacterIsNeverTheStartOfSomethingLonger() {
    assertThat(EveryType.convert(MAPPER, 7L, Character.class)).isEqualTo('7');
    assertThat(EveryType.convert(MAPPER, "Y  ", Character.class)).isEqualTo('Y');
    List.of(65L, -1, 1.5, "No", true).forEach(value -> assertFails(value, Character.class));
  }

  @Test
  void aPositionOfAnEnumDoesNotWrapAround() {
    assertFails((1L << 32) + 1, Fixtures.Channel.class);
    assertFails(Character.UnicodeScript.UNKNOWN, Byte.class);
  }

  @Test
  void aNumberIsNotTheFirstOfSeveral() {
    assertThat(EveryType.convert(MAPPER, List.of("4"), Integer.class)).isEqualTo(4);
    assertFails(List.of(4, 5), Integer.class);
  }

  @Test
  void aNumberOfAnotherClassKeepsItsFraction() {
    DoubleAdder sum = new DoubleAdder();
    sum.add(2.5);
    assertThat(EveryType.convert(MAPPER, sum, BigDecimal.class)).isEqualTo(new BigDecimal("2.5"));
  }
}
