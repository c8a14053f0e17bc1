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
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** The whole of the usual order as a JSON string. Both give the same characters. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class OrderJson {
  private final Order order = Orders.usual();
  private final ObjectWriter writer =
      JsonMapper.builder()
          .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
          .build()
          .writerFor(Order.class);

  @Setup
  public void checkTexts() {
    SameText.check(jackson(), levelled());
  }

  @Benchmark
  public String jackson() {
    return writer.writeValueAsString(order);
  }

  @Benchmark
  public String levelled() {
    return Levelled.toJson(order, ALL);
  }
}
