package dev.levelled.benchmarks.rendering;

import static dev.levelled.LevelOfDetail.ALL;

import dev.levelled.Levelled;
import dev.levelled.benchmarks.model.Order;
import dev.levelled.benchmarks.model.Orders;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole text of an order ten times the usual size. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class LargeOrderText {
  private final Order order = Orders.tenfold();

  @Setup
  public void checkTexts() {
    SameText.check(lombok(), levelled());
  }

  @Benchmark
  public String lombok() {
    return order.toString();
  }

  @Benchmark
  public String levelled() {
    return Levelled.toString(order, ALL);
  }
}
