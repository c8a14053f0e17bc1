package dev.levelled.benchmarks.logging;

import dev.levelled.benchmarks.model.Order;
import dev.levelled.benchmarks.model.Orders;
import dev.levelled.slf4j.LevelledSettings;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.slf4j.Logger;

/**
 * An INFO line with the order, with and without {@code levelled.volume}. Counting costs the same
 * for any rendering, so this short line is where its share is largest.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class VolumeCost {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger levelled;

  /** Turns the count on, for the benchmark that takes it. */
  @State(Scope.Benchmark)
  public static class Counting {
    @Setup
    public void start() {
      LevelledSettings.set("levelled.volume", "true");
    }

    @TearDown
    public void stop() {
      LevelledSettings.clear();
      if (Tuning.shared().settings().volume().isEmpty()) {
        throw new IllegalStateException("Nothing was counted.");
      }
    }
  }

  @Setup
  public void start() {
    levelled = backEnd.levelled(BackEnd.VERBOSE);
  }

  @Benchmark
  public void off() {
    levelled.info("placed {}", order);
  }

  @Benchmark
  public void on(Counting counting) {
    levelled.info("placed {}", order);
  }
}
