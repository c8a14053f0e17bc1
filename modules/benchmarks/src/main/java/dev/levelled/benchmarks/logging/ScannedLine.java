package dev.levelled.benchmarks.logging;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.slf4j.Logger;

/**
 * An ordinary line in a pattern layout, with the scan on and off.
 *
 * <p>It has three times the usual rounds. In about half of all JVMs, on either side, the JIT
 * compiler makes slower code for Log4j's loop over the format, and that costs more than the scan.
 */
@BenchmarkMode(Mode.AverageTime)
@Fork(3)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class ScannedLine {
  @Param public BackEnd backEnd;

  private Logger log;

  @Setup
  public void start(BenchmarkParams run) {
    log = backEnd.levelled(BackEnd.VERBOSE);
    if (run.getBenchmark().contains(".scanned")) {
      Scan.turnOn(backEnd, log);
    }
    backEnd.checkLine(() -> Scan.logWithArguments(log), Scan.TEXT);
  }

  @Benchmark
  public void unscanned() {
    Scan.logWithArguments(log);
  }

  @Benchmark
  public void scanned() {
    Scan.logWithArguments(log);
  }

  /** The cheapest line that a back end writes, so the scan's share is at its largest. */
  @Benchmark
  public void unscannedText() {
    log.info(Scan.TEXT);
  }

  @Benchmark
  public void scannedText() {
    log.info(Scan.TEXT);
  }
}
