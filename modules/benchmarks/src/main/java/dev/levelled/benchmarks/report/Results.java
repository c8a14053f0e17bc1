package dev.levelled.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** What each turn of each round measured, by a name such as {@code OrderLine[LOG4J].stock}. */
final class Results {
  /**
   * One of JMH's iterations.
   *
   * @param nanos the time per call; zero for a benchmark that measures only memory
   * @param bytes allocated per call; or kept, for such a benchmark
   */
  record Turn(double nanos, double bytes) {
    static List<Turn> allOf(RunResult run) {
      return run.getAggregatedResult().getIterationResults().stream().map(Turn::of).toList();
    }

    private static Turn of(IterationResult iteration) {
      Result<?> kept = iteration.getSecondaryResults().get("bytes");
      if (kept != null) {
        return new Turn(0, kept.getScore());
      }
      Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
      long unit = iteration.getBenchmarkParams().getTimeUnit().toNanos(1);
      return new Turn(
          iteration.getPrimaryResult().getScore() * unit, requireNonNull(allocated).getScore());
    }
  }

  private final Map<String, List<List<Turn>>> rounds = new HashMap<>();

  void addRound(String name, List<Turn> turns) {
    rounds.computeIfAbsent(name, unused -> new ArrayList<>()).add(turns);
  }

  boolean has(Row row) {
    return rounds.containsKey(row.ours());
  }

  double nanos(String name) {
    return median(name, Turn::nanos);
  }

  double bytes(String name) {
    return median(name, Turn::bytes);
  }

  /**
   * Levelled's time over the peer's in each round, lowest first; or its memory, where only that was
   * measured. Each turn is compared with the peer's of the same moment, and the median is taken: if
   * the machine is slow half the time, the two sides' own medians may fall at different speeds.
   */
  double[] ratiosByRound(Row row) {
    ToDoubleFunction<Turn> figure = nanos(row.peer()) == 0 ? Turn::bytes : Turn::nanos;
    List<List<Turn>> ours = rounds(row.ours());
    List<List<Turn>> peers = rounds(row.peer());
    return IntStream.range(0, ours.size())
        .mapToDouble(i -> medianRatio(ours.get(i), peers.get(i), figure))
        .sorted()
        .toArray();
  }

  /** That of the middle round. */
  double ratio(Row row) {
    return median(DoubleStream.of(ratiosByRound(row)));
  }

  private static double medianRatio(
      List<Turn> ours, List<Turn> peers, ToDoubleFunction<Turn> figure) {
    return median(
        IntStream.range(0, ours.size())
            .mapToDouble(
                i -> figure.applyAsDouble(ours.get(i)) / figure.applyAsDouble(peers.get(i))));
  }

  private List<List<Turn>> rounds(String name) {
    return requireNonNull(rounds.get(name), () -> name + " was not measured");
  }

  private double median(String name, ToDoubleFunction<Turn> figure) {
    return median(rounds(name).stream().flatMap(List::stream).mapToDouble(figure));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
