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
import org.openjdk.jmh.annotations.Warmup;
import org.slf4j.Logger;

/** A line with the order: whole, as the stock back end prints it at any level, and brief. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
public class OrderLine {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger stock;
  private Logger levelled;

  /** Turns {@code levelled.volume} on, for the benchmark that takes it. */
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
    stock = backEnd.stock(BackEnd.VERBOSE);
    levelled = backEnd.levelled(BackEnd.VERBOSE);
    backEnd.checkSameLines(this::stock, this::levelledAll);
    backEnd.checkSameLines(this::stockByHand, this::levelledInfo);
  }

  @Benchmark
  public void stock() {
    stock.trace("placed {}", order);
  }

  @Benchmark
  public void levelledAll() {
    levelled.trace("placed {}", order);
  }

  @Benchmark
  public void levelledInfo() {
    levelled.info("placed {}", order);
  }

  /**
   * Counting costs the same for any rendering, so this short line is where its share is largest.
   */
  @Benchmark
  public void levelledInfoCounted(Counting counting) {
    levelled.info("placed {}", order);
  }

  @Benchmark
  public void stockByHand() {
    stock.info("placed Order(id={}, status={})", order.getId(), order.getStatus());
  }
}
