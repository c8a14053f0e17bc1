package dev.levelled.benchmarks.logging;

import dev.levelled.benchmarks.model.Order;
import dev.levelled.benchmarks.model.Orders;
import dev.levelled.slf4j.LevelledSettings;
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

/**
 * A JSON line with the order as a key-value: brief and nested, beside the same layout writing it
 * whole. On Logback that is logstash-logback-encoder, whose Jackson nests the order. On Log4j it is
 * the JSON template layout, to which the stock binding gives Lombok's text.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class JsonLine {
  @Param public BackEnd backEnd;

  private final Order order = Orders.usual();

  private Logger stock;
  private Logger levelled;

  @Setup
  public void start() {
    backEnd.useJson();
    LevelledSettings.set("levelled.structured", "true");
    stock = backEnd.stock(BackEnd.VERBOSE);
    levelled = backEnd.levelled(BackEnd.VERBOSE);
    backEnd.checkLine(this::stock, "SKU-1004");
    backEnd.checkLine(this::levelledInfo, "\"order\":{\"id\":1000007,\"status\":\"PAID\"}");
  }

  @Benchmark
  public void stock() {
    stock.atInfo().addKeyValue("order", order).log("placed");
  }

  @Benchmark
  public void levelledInfo() {
    levelled.atInfo().addKeyValue("order", order).log("placed");
  }
}
