package dev.levelled.benchmarks.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.Statistics;

/** What each round measured, by a name such as {@code OrderLine[LOG4J].stock}. */
final class Results {
  /** One fork: the time per call in its fastest and its median iteration, and the bytes. */
  record Round(double fastest, double median, double bytes) {}

  private final Map<String, List<Round>> rounds = new HashMap<>();

  void add(RunResult run) {
    BenchmarkParams params = run.getParams();
    String values = params.getParamsKeys().stream().map(params::getParam).collect(joining(","));
    Result<?> bytes = requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"));
    Statistics time = run.getPrimaryResult().getStatistics();
    long unit = params.getTimeUnit().toNanos(1);
    add(
        name(params.getBenchmark(), values),
        new Round(
            time.getMin() * unit, time.getPercentile(50) * unit, bytes.getStatistics().getMin()));
  }

  void add(String name, Round round) {
    rounds.computeIfAbsent(name, unused -> new ArrayList<>()).add(round);
  }

  static String name(String benchmark, String parameters) {
    int method = benchmark.lastIndexOf('.');
    return benchmark.substring(benchmark.lastIndexOf('.', method - 1) + 1, method)
        + (parameters.isEmpty() ? "" : "[" + parameters + "]")
        + benchmark.substring(method);
  }

  /** The fastest iteration of all: whatever else runs on the machine can only add time. */
  double nanos(String name) {
    return rounds(name).stream().mapToDouble(Round::fastest).min().orElseThrow();
  }

  double medianNanos(String name) {
    return median(name, Round::median);
  }

  double bytes(String name) {
    return median(name, Round::bytes);
  }

  private double median(String name, ToDoubleFunction<Round> figure) {
    double[] sorted = rounds(name).stream().mapToDouble(figure).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private List<Round> rounds(String name) {
    return requireNonNull(rounds.get(name), () -> name + " was not measured");
  }
}
