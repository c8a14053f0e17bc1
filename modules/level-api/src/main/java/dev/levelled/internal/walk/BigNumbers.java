package dev.levelled.internal.walk;

import dev.levelled.internal.output.Label;
import java.math.BigDecimal;

/**
 * Writes numbers that may be of any length. Text cuts one like a string. In JSON a part of a number
 * would be another number, so it has the whole number or a marker.
 */
public final class BigNumbers {
  /** Jackson refuses longer numbers by default. */
  private static final int LONGEST_IN_JSON = 1_000;

  /** Java's parsers refuse an exponent that does not fit an {@code int}. This is well within. */
  private static final int LARGEST_EXPONENT_IN_JSON = 1_000_000_000;

  private BigNumbers() {}

  /** Writes a label and a decimal number. */
  public static void write(Label label, BigDecimal value, Walk walk) {
    if (Math.abs((long) value.scale()) > LARGEST_EXPONENT_IN_JSON && walk.isJson()) {
      writeMarker(label, walk);
    } else {
      write(label, value.toString(), walk);
    }
  }

  /** Writes a label and the digits of a number. */
  public static void write(Label label, String digits, Walk walk) {
    if (digits.length() <= Math.min(walk.limits().chars(), LONGEST_IN_JSON)) {
      walk.writer().number(label, digits);
    } else if (walk.isJson()) {
      writeMarker(label, walk);
    } else {
      walk.string(label, digits);
    }
  }

  private static void writeMarker(Label label, Walk walk) {
    walk.noteCut();
    walk.writer().append(label);
    walk.writer().missing(Markers.TOO_LONG);
  }
}
