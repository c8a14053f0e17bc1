package dev.levelled.benchmarks.report;

import dev.levelled.benchmarks.report.Results.Turn;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The benchmarks of one class, at one value of its parameter. They are measured together.
 *
 * @param name such as {@code OrderLine[LOG4J]}
 * @param parameter the name and value, or nothing if the class has none
 */
record Comparison(String name, Map<String, String> parameter, List<BenchmarkListEntry> sides) {
  private static final TimeValue WARM_UP_TURN = TimeValue.milliseconds(500);
  private static final int WARM_UP_TURNS = 4;
  private static final TimeValue TURN = TimeValue.milliseconds(20);
  private static final int TURNS = 50;

  static {
    System.setProperty("jmh.ignoreLock", "true"); // JMH would refuse a second run at once.
  }

  static List<Comparison> all() {
    Map<String, Comparison> byName = new LinkedHashMap<>();
    var silence = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
    for (BenchmarkListEntry side : BenchmarkList.defaultList().getAll(silence, List.of())) {
      String type = side.getUserClassQName().replaceFirst(".*\\.", "");
      for (Map<String, String> parameter : parameters(side)) {
        byName
            .computeIfAbsent(
                parameter.isEmpty() ? type : type + parameter.values(),
                name -> new Comparison(name, parameter, new ArrayList<>()))
            .sides()
            .add(side);
      }
    }
    return List.copyOf(byName.values());
  }

  private static List<Map<String, String>> parameters(BenchmarkListEntry side) {
    List<Map<String, String>> all = new ArrayList<>();
    side.getParams()
        .orElse(Map.of())
        .forEach((key, values) -> List.of(values).forEach(value -> all.add(Map.of(key, value))));
    return all.isEmpty() ? List.of(Map.of()) : all;
  }

  /** Such as {@code OrderLine[LOG4J].stock}. */
  String nameOf(BenchmarkListEntry side) {
    return name + side.getUsername().substring(side.getUserClassQName().length());
  }

  /** Measures every side, in as many new JVMs as the benchmark's {@code @Fork} asks for. */
  void measure(Results results)
      throws IOException, RunnerException, ExecutionException, InterruptedException {
    if (sides.get(0).getMode() == Mode.SingleShotTime) {
      measureFirstCalls(results);
    } else {
      for (int fork = 0; fork < forks(); fork++) {
        measureInTurns(results);
      }
    }
  }

  private int forks() {
    return sides.get(0).getForks().orElse(1);
  }

  /** A first call needs the machine to itself, so these JVMs follow one another. */
  private void measureFirstCalls(Results results) throws RunnerException {
    Map<String, List<Turn>> turns = new LinkedHashMap<>();
    for (int fork = 0; fork < forks(); fork++) {
      for (BenchmarkListEntry side : sides) {
        RunResult run = new Runner(options(side).build()).runSingle();
        turns.computeIfAbsent(nameOf(side), unused -> new ArrayList<>()).addAll(Turn.allOf(run));
      }
    }
    turns.forEach(results::addRound);
  }

  private void measureInTurns(Results results)
      throws IOException, ExecutionException, InterruptedException {
    Map<String, Future<RunResult>> runs = new LinkedHashMap<>();
    try (Turns turns = new Turns()) {
      for (BenchmarkListEntry side : sides) {
        ChainedOptionsBuilder options =
            options(side)
                .addProfiler(Turns.Waiter.class.getName(), turns.port())
                .warmupIterations(side.getWarmupIterations().orElse(WARM_UP_TURNS))
                .warmupTime(side.getWarmupTime().orElse(WARM_UP_TURN))
                .measurementIterations(side.getMeasurementIterations().orElse(TURNS))
                .measurementTime(side.getMeasurementTime().orElse(TURN));
        FutureTask<RunResult> run = new FutureTask<>(new Runner(options.build())::runSingle);
        new Thread(run).start();
        runs.put(nameOf(side), run);
      }
      turns.serve(sides.size());
    } catch (SocketTimeoutException e) {
      System.err.println("A JVM did not start in time."); // Its run gives the cause, below.
    }
    for (Map.Entry<String, Future<RunResult>> run : runs.entrySet()) {
      results.addRound(run.getKey(), Turn.allOf(run.getValue().get()));
    }
  }

  private ChainedOptionsBuilder options(BenchmarkListEntry side) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(side.getUsername()) + "$")
            .forks(1)
            .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
            .jvmArgsAppend("-Dslf4j.internal.verbosity=ERROR") // Only log lines have a provider.
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameter.forEach(options::param);
    return options;
  }
}
