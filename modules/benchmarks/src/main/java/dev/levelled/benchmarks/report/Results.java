package dev.levelled.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** What each round measured, by a name such as {@code OrderLine[LOG4J].stock}. */
final class Results {
  /**
   * One JVM's medians.
   *
   * @param nanos the time per call; zero for a benchmark that measures only memory
   * @param bytes allocated per call; or kept, for such a benchmark
   */
  record Round(double nanos, double bytes) {}

  private final Map<String, List<Round>> rounds = new HashMap<>();

  void add(String name, RunResult run) {
    Result<?> kept = run.getSecondaryResults().get("bytes");
    Result<?> allocated = requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"));
    double nanos = median(run.getPrimaryResult()) * run.getParams().getTimeUnit().toNanos(1);
    Round round = kept == null ? new Round(nanos, median(allocated)) : new Round(0, median(kept));
    System.out.println("  " + name + ": " + Figures.cost(round.nanos, round.bytes));
    add(name, round);
  }

  void add(String name, Round round) {
    rounds.computeIfAbsent(name, unused -> new ArrayList<>()).add(round);
  }

  boolean has(Row row) {
    return rounds.containsKey(row.ours());
  }

  double nanos(String name) {
    return median(name, Round::nanos);
  }

  double bytes(String name) {
    return median(name, Round::bytes);
  }

  /** Levelled's time over the peer's; or its memory, where only that was measured. */
  double ratio(Row row) {
    return nanos(row.peer()) == 0
        ? bytes(row.ours()) / bytes(row.peer())
        : nanos(row.ours()) / nanos(row.peer());
  }

  /** The same ratio within each round, lowest first. Their spread shows how far to trust it. */
  double[] ratiosByRound(Row row) {
    ToDoubleFunction<Round> figure = nanos(row.peer()) == 0 ? Round::bytes : Round::nanos;
    List<Round> ours = rounds(row.ours());
    List<Round> peers = rounds(row.peer());
    return IntStream.range(0, ours.size())
        .mapToDouble(i -> figure.applyAsDouble(ours.get(i)) / figure.applyAsDouble(peers.get(i)))
        .sorted()
        .toArray();
  }

  private List<Round> rounds(String name) {
    return requireNonNull(rounds.get(name), () -> name + " was not measured");
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }

  private double median(String name, ToDoubleFunction<Round> figure) {
    double[] sorted = rounds(name).stream().mapToDouble(figure).sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
