package dev.levelled.benchmarks.rendering;

import static dev.levelled.LevelOfDetail.ALL;

import dev.levelled.Levelled;
import dev.levelled.benchmarks.model.Customer;
import dev.levelled.benchmarks.model.Orders;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The text of one small object with no other inside, which is Lombok's best case. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class FlatText {
  private final Customer customer = Orders.usual().getCustomer();

  @Setup
  public void checkTexts() {
    SameText.check(lombok(), levelled());
  }

  @Benchmark
  public String lombok() {
    return customer.toString();
  }

  @Benchmark
  public String levelled() {
    return Levelled.toString(customer, ALL);
  }
}
