package dev.levelled.benchmarks.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** What each round measured, by a name such as {@code OrderLine[LOG4J].stock}. */
final class Results {
  record Round(double nanos, double bytes) {}

  private final Map<String, List<Round>> rounds = new HashMap<>();

  void add(RunResult run) {
    BenchmarkParams params = run.getParams();
    String values = params.getParamsKeys().stream().map(params::getParam).collect(joining(","));
    Result<?> bytes = requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"));
    add(
        name(params.getBenchmark(), values),
        new Round(median(run.getPrimaryResult()) * params.getTimeUnit().toNanos(1), median(bytes)));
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

  double nanos(String name) {
    return median(name, Round::nanos);
  }

  double bytes(String name) {
    return median(name, Round::bytes);
  }

  /** The time of {@code ours} over that of {@code peer} in each round, the lowest first. */
  double[] ratios(String ours, String peer) {
    return IntStream.range(0, rounds(ours).size())
        .mapToDouble(i -> rounds(ours).get(i).nanos / rounds(peer).get(i).nanos)
        .sorted()
        .toArray();
  }

  private double median(String name, ToDoubleFunction<Round> figure) {
    double[] sorted = rounds(name).stream().mapToDouble(figure).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static double median(Result<?> iterations) {
    return iterations.getStatistics().getPercentile(50);
  }

  private List<Round> rounds(String name) {
    return requireNonNull(rounds.get(name), () -> name + " was not measured");
  }
}
