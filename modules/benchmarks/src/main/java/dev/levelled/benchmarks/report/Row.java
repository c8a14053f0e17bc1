package dev.levelled.benchmarks.report;

/** One comparison between two benchmarks, named as in {@link Results}. */
record Row(String work, String ours, String peerName, String peer, Target required, Target aim) {
  /** Compares two methods of {@code benchmark}, with no target. */
  static Row of(String work, String benchmark, String ours, String peerName, String peer) {
    return new Row(
        work, benchmark + "." + ours, peerName, benchmark + "." + peer, Target.NONE, Target.NONE);
  }

  Row requiring(Target target) {
    return new Row(work, ours, peerName, peer, target, aim);
  }

  Row aimingAt(double time) {
    return new Row(work, ours, peerName, peer, required, Target.time(time));
  }
}
