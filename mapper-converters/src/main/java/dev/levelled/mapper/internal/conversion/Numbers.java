package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;

/**
 * Converts to the JDK's eight number classes. A whole number drops a fraction, and a {@code float}
 * or {@code double} is the nearest one. A value outside the target's range throws.
 */
final class Numbers {
  /** The most digits that a {@code long} can have. */
  private static final int LONG_DIGITS = 19;

  /** How one class is made from any number, and from text. */
  private record Target(Function<Number, Object> ofNumber, Function<String, Object> ofText) {}

  private static final Map<Class<?>, Target> TARGETS =
      Map.of(
          Byte.class, new Target(Numbers::toByte, Byte::valueOf),
          Short.class, new Target(Numbers::toShort, Short::valueOf),
          Integer.class, new Target(number -> Math.toIntExact(toLong(number)), Integer::valueOf),
          Long.class, new Target(Numbers::toLong, Long::valueOf),
          Float.class, new Target(Numbers::toFloat, text -> inRange(Float.valueOf(text), text)),
          Double.class, new Target(Numbers::toDouble, text -> inRange(Double.valueOf(text), text)),
          BigInteger.class, new Target(Numbers::toBigInteger, BigInteger::new),
          BigDecimal.class, new Target(Numbers::toBigDecimal, BigDecimal::new));

  private Numbers() {}

  static boolean isTarget(Class<?> type) {
    return TARGETS.containsKey(type);
  }

  /** Whether the class is {@code Byte}, {@code Short}, {@code Integer} or {@code Long}. */
  static boolean isIntegral(Class<?> type) {
    return type == Long.class || type == Integer.class || type == Short.class || type == Byte.class;
  }

  /** As in Dozer, true is 1, an enum is its ordinal, and any other object is read from its text. */
  @SuppressWarnings("EnumOrdinal")
  static Conversion between(Class<?> source, Class<?> target) {
    Target to = requireNonNull(TARGETS.get(target));
    if (isTarget(source)) {
      return value -> to.ofNumber().apply((Number) value);
    } else if (Number.class.isAssignableFrom(source)) {
      return value -> to.ofNumber().apply(standard((Number) value));
    } else if (source == Boolean.class) {
      return value -> to.ofNumber().apply((Boolean) value ? 1 : 0);
    } else if (Enum.class.isAssignableFrom(source) && isIntegral(target)) {
      return value -> to.ofNumber().apply(((Enum<?>) value).ordinal());
    }
    return value -> to.ofText().apply(value.toString().trim());
  }

  /** A number of another class, such as {@code AtomicLong}. Only its text can have every digit. */
  private static Number standard(Number other) {
    try {
      return new BigDecimal(other.toString());
    } catch (NumberFormatException notDecimal) {
      if (other.doubleValue() == (double) other.longValue()) {
        return other.longValue();
      }
      return other.doubleValue();
    }
  }

  private static byte toByte(Number number) {
    long whole = toLong(number);
    require(whole == (byte) whole);
    return (byte) whole;
  }

  private static short toShort(Number number) {
    long whole = toLong(number);
    require(whole == (short) whole);
    return (short) whole;
  }

  private static long toLong(Number number) {
    if (number instanceof Double || number instanceof Float) {
      require(number.doubleValue() >= -0x1p63 && number.doubleValue() < 0x1p63);
    } else if (number instanceof BigInteger whole) {
      return whole.longValueExact();
    } else if (number instanceof BigDecimal decimal && wholeDigits(decimal) >= LONG_DIGITS) {
      // Checked first, because writing out a number such as 1e999999999 would never end.
      require(wholeDigits(decimal) == LONG_DIGITS);
      return decimal.toBigInteger().longValueExact();
    }
    return number.longValue();
  }

  /** The digits before the point; zero or less if there are none. */
  private static long wholeDigits(BigDecimal decimal) {
    return decimal.signum() == 0 ? 0 : (long) decimal.precision() - decimal.scale();
  }

  private static float toFloat(Number number) {
    require(!Float.isInfinite(number.floatValue()) || isInfinity(number));
    return number.floatValue();
  }

  private static double toDouble(Number number) {
    double nearest = number.doubleValue();
    require(!Double.isInfinite(nearest) || isInfinity(number));
    return nearest;
  }

  private static boolean isInfinity(Number number) {
    return (number instanceof Double || number instanceof Float)
        && Double.isInfinite(number.doubleValue());
  }

  /** The JDK's parsers read a number that is too large as infinity. */
  private static Number inRange(Number parsed, String text) {
    require(!isInfinity(parsed) || text.endsWith("Infinity"));
    return parsed;
  }

  private static BigInteger toBigInteger(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return new BigDecimal(number.doubleValue()).toBigInteger();
    } else if (number instanceof BigDecimal decimal) {
      return wholeDigits(decimal) <= 0 ? BigInteger.ZERO : decimal.toBigInteger();
    }
    return number instanceof BigInteger whole ? whole : BigInteger.valueOf(number.longValue());
  }

  private static BigDecimal toBigDecimal(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return new BigDecimal(number.toString()); // So that 0.1 stays 0.1.
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    return number instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(number.longValue());
  }

  private static void require(boolean inRange) {
    if (!inRange) {
      throw new ArithmeticException("out of range");
    }
  }
}
