package dev.levelled.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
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
 * Runs every benchmark once a round, so that a slow minute on a shared machine spoils one fork of
 * each and not every fork of one.
 */
public final class RunAll {
  private static final int ROUNDS = 3;

  private RunAll() {}

  /** Takes the folder that holds {@code performance.md}. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    Path docs = Path.of(arguments.length == 0 ? "docs" : arguments[0]);
    Path page = docs.resolve("performance.md");
    Tables.replaceIn(Files.readString(page), ""); // Fails now rather than after the run.

    Results results = new Results();
    for (int round = 1; round <= ROUNDS; round++) {
      for (BenchmarkListEntry benchmark : benchmarks()) {
        System.out.println("Round " + round + " of " + ROUNDS + ": " + benchmark.getUsername());
        new Runner(options(benchmark).build()).run().forEach(results::add);
      }
    }

    Files.writeString(page, Tables.replaceIn(Files.readString(page), Tables.of(results)));
    Files.writeString(docs.resolve("performance.svg"), Chart.of(results));
    System.out.println("Wrote " + page + " and its chart.");
  }

  static Set<BenchmarkListEntry> benchmarks() {
    return BenchmarkList.defaultList()
        .getAll(
            OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT), List.of());
  }

  private static ChainedOptionsBuilder options(BenchmarkListEntry benchmark) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getUsername()) + "$")
            .forks(1)
            .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
            .jvmArgsAppend("-Dslf4j.internal.verbosity=ERROR") // Only log lines have a provider.
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    return benchmark.getMode() == Mode.SingleShotTime
        ? options
        : options
            .warmupIterations(benchmark.getWarmupIterations().orElse(3))
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(10)
            .measurementTime(TimeValue.milliseconds(100));
  }
}
