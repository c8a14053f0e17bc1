package dev.levelled.benchmarks.report;

import java.util.StringJoiner;

/** The most that Levelled may cost, as shares of a peer's time and bytes. */
record Target(double time, double bytes) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** JMH's own allocation comes to a small fraction of a byte per call. */
  private static final double NOISE = 0.5;

  static final Target NONE = new Target(ANY, ANY);
  static final Target NO_ALLOCATION = new Target(ANY, 0);

  static Target time(double share) {
    return new Target(share, ANY);
  }

  boolean isMet(Row row, Results results) {
    return results.nanos(row.ours()) <= time * results.nanos(row.peer())
        && (bytes == ANY || results.bytes(row.ours()) <= bytes * results.bytes(row.peer()) + NOISE);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    if (time != ANY) {
      text.add(Figures.ratio(time));
    }
    if (bytes != ANY) {
      text.add(bytes == 0 ? "no allocation" : Figures.ratio(bytes) + " of the bytes");
    }
    return text.toString();
  }
}
