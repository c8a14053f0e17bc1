package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Product;
import dev.levelled.benchmarks.mapping.Targets.ProductDto;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** A bean of ten simple fields. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class FlatBenchmark extends OrderMappers {
  private Product source;

  @Setup
  public void setUp() {
    source = Sources.product();
    Agreement.require(dozer(), mapStruct(), levelled());
  }

  @Benchmark
  public ProductDto dozer() {
    return dozer.map(source, ProductDto.class);
  }

  @Benchmark
  public ProductDto mapStruct() {
    return mapStruct.product(source);
  }

  @Benchmark
  public ProductDto levelled() {
    return levelled.map(source, ProductDto.class);
  }
}
