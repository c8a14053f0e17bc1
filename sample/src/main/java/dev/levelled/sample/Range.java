package dev.levelled.sample;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The numbers that an argument accepts. Picocli wants a class for each kind of argument. */
abstract class Range implements ITypeConverter<BigInteger> {
  private final BigInteger min;
  private final BigInteger max;
  private final String text;

  private Range(long min, BigInteger max, String text) {
    this.min = BigInteger.valueOf(min);
    this.max = max;
    this.text = text;
  }

  @Override
  public final BigInteger convert(String argument) {
    if (argument.strip().matches("[+-]?[0-9]+")) {
      BigInteger number = new BigInteger(argument.strip());
      if (number.compareTo(min) >= 0 && number.compareTo(max) <= 0) {
        return number;
      }
    }
    throw new TypeConversionException(
        "expected a whole number %s but was '%s'"
            .formatted(text, Levelled.toString(argument, LevelOfDetail.BRIEF)));
  }

  static final class SignedMillion extends Range {
    static final String TEXT = "from -1000000 to 1000000";

    SignedMillion() {
      super(-1_000_000, BigInteger.valueOf(1_000_000), TEXT);
    }
  }

  static final class Million extends Range {
    static final String TEXT = "from 0 to 1000000";

    Million() {
      super(0, BigInteger.valueOf(1_000_000), TEXT);
    }
  }

  static final class HundredThousand extends Range {
    static final String TEXT = "from 0 to 100000";

    HundredThousand() {
      super(0, BigInteger.valueOf(100_000), TEXT);
    }
  }

  static final class ThousandDigits extends Range {
    static final String TEXT = "from 0 to 10^1000";

    ThousandDigits() {
      super(0, BigInteger.TEN.pow(1000), TEXT);
    }
  }
}
