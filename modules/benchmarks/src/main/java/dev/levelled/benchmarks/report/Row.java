package dev.levelled.benchmarks.report;

/** One comparison between two benchmarks, named as in {@link Results}. */
record Row(String work, String ours, String peerName, String peer) {
  /** Compares two methods of {@code benchmark}. Empty {@code work} adds a peer to the row above. */
  static Row of(String work, String benchmark, String ours, String peerName, String peer) {
    return new Row(work, benchmark + "." + ours, peerName, benchmark + "." + peer);
  }
}
