package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Targets.Shipment;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** The order with a constant, a predefined bean and list wrapping. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ConvertersBenchmark extends OrderMappers {
  private Order source;

  @Setup
  public void setUp() {
    source = Sources.order(5);
    Agreement.require(dozer(), levelled());
  }

  @Benchmark
  public Shipment dozer() {
    return dozer.map(source, Shipment.class);
  }

  @Benchmark
  public Shipment levelled() {
    return levelled.map(source, Shipment.class);
  }
}
