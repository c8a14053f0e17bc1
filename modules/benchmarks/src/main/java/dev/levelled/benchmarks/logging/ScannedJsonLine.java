package dev.levelled.benchmarks.logging;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.logstash.logback.mask.MaskingJsonGeneratorDecorator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.slf4j.Logger;

/** The same line through logstash-logback-encoder: scanned, or under the encoder's value masks. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class ScannedJsonLine {
  private static final String BY_NAME = "(?i)(?:password|secret|token)\\s*[=:]\\s*[^\\s,;&]+";

  private Logger log;

  @Setup
  public void start(BenchmarkParams run) {
    BackEnd backEnd = BackEnd.LOGBACK;
    backEnd.useJson();
    log = backEnd.levelled(BackEnd.VERBOSE);
    if (run.getBenchmark().endsWith(".scanned")) {
      Scan.turnOn(backEnd, log);
    } else if (run.getBenchmark().endsWith(".oneMask")) {
      useMasks(BY_NAME);
      backEnd.checkLine(() -> log.info("password=x on"), "*** on");
    } else if (run.getBenchmark().endsWith(".masksWithKnownValues")) {
      useMasks(
          BY_NAME, Scan.KNOWN_VALUES.stream().map(Pattern::quote).collect(Collectors.joining("|")));
      Scan.checkMasksKnownValues(backEnd, log);
    }
    backEnd.checkLine(() -> Scan.logWithArguments(log), Scan.TEXT);
  }

  private void useMasks(String... expressions) {
    MaskingJsonGeneratorDecorator masks = new MaskingJsonGeneratorDecorator();
    masks.setDefaultMask("***");
    for (String expression : expressions) {
      masks.addValue(expression);
    }
    masks.start();
    LogbackPair.INSTANCE.decorateStock(masks);
    log = BackEnd.LOGBACK.stock(BackEnd.VERBOSE);
  }

  @Benchmark
  public void unscanned() {
    Scan.logWithArguments(log);
  }

  @Benchmark
  public void scanned() {
    Scan.logWithArguments(log);
  }

  @Benchmark
  public void oneMask() {
    Scan.logWithArguments(log);
  }

  @Benchmark
  public void masksWithKnownValues() {
    Scan.logWithArguments(log);
  }
}
