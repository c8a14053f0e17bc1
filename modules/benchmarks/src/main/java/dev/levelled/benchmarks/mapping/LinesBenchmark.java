package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** An order with many lines. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class LinesBenchmark extends OrderMappers {
  @Param("1000")
  public int lines;

  private Order source;

  @Setup
  public void setUp() {
    source = Sources.order(lines);
    Agreement.require(dozer(), mapStruct(), levelled());
  }

  @Benchmark
  public OrderDto dozer() {
    return dozer.map(source, OrderDto.class);
  }

  @Benchmark
  public OrderDto mapStruct() {
    return mapStruct.order(source);
  }

  @Benchmark
  public OrderDto levelled() {
    return levelled.map(source, OrderDto.class);
  }
}
