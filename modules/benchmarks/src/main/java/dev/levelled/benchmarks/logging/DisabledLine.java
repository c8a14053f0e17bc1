package dev.levelled.benchmarks.logging;

import dev.levelled.benchmarks.model.Order;
import dev.levelled.benchmarks.model.Orders;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.slf4j.Logger;

/** A statement with the order, below the logger's level. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class DisabledLine {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger stock;
  private Logger levelled;

  @Setup
  public void start() {
    stock = backEnd.stock(BackEnd.QUIET);
    levelled = backEnd.levelled(BackEnd.QUIET);
    backEnd.checkSilent(this::stock);
    backEnd.checkSilent(this::levelled);
  }

  @Benchmark
  public void stock() {
    stock.debug("placed {}", order);
  }

  @Benchmark
  public void levelled() {
    levelled.debug("placed {}", order);
  }
}
