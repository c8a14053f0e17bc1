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
import org.openjdk.jmh.annotations.Threads;
import org.slf4j.Logger;

/** A line with the order, from two threads to one appender. */
@BenchmarkMode(Mode.AverageTime)
@Threads(2)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class TwoThreadLine {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger stock;
  private Logger levelled;

  @Setup
  public void start() {
    stock = backEnd.stock(BackEnd.VERBOSE);
    levelled = backEnd.levelled(BackEnd.VERBOSE);
    backEnd.checkSameLines(this::stock, this::levelledAll);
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
}
