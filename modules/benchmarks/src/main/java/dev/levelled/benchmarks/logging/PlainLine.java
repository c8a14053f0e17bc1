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

/** A line with plain arguments: a string, and an enum, whose class has to be looked up. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class PlainLine {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger stock;
  private Logger levelled;

  @Setup
  public void start() {
    stock = backEnd.stock(BackEnd.VERBOSE);
    levelled = backEnd.levelled(BackEnd.VERBOSE);
    backEnd.checkSameLines(this::stock, this::levelled);
  }

  @Benchmark
  public void stock() {
    stock.info("order of {} is {}", order.getCustomer().getName(), order.getStatus());
  }

  @Benchmark
  public void levelled() {
    levelled.info("order of {} is {}", order.getCustomer().getName(), order.getStatus());
  }
}
