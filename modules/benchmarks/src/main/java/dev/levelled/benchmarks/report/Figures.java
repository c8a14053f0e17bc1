package dev.levelled.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers at the precision that a benchmark can claim. */
final class Figures {
  private Figures() {}

  /** {@code 226 ns, 448 B}; or the bytes alone, if no time was measured. */
  static String cost(double nanos, double bytes) {
    return (nanos == 0 ? "" : time(nanos) + ", ") + bytes(bytes);
  }

  static String time(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  private static String bytes(double bytes) {
    return scaled(Math.rint(bytes), "B", "kB", "MB", "GB");
  }

  /** {@code 0.82}; or, for a small one, {@code 1/183}. */
  static String ratio(double ratio) {
    if (ratio < 0.1) {
      return "1/" + digits(Math.rint(1 / ratio));
    }
    return digits(BigDecimal.valueOf(ratio).setScale(2, RoundingMode.HALF_EVEN).doubleValue());
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    double scaled = value;
    for (; scaled >= 999.5 && unit < units.length - 1; unit++) {
      scaled /= 1_000;
    }
    return digits(scaled) + " " + units[unit];
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
