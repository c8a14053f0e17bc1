package dev.levelled.benchmarks.rendering;

import static dev.levelled.LevelOfDetail.ALL;

import dev.levelled.Levelled;
import dev.levelled.benchmarks.model.Mix;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The whole text of a dozen classes in turn, per object. */
@BenchmarkMode(Mode.AverageTime)
@OperationsPerInvocation(Mix.SIZE)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class MixedText {
  private final Object[] objects = Mix.objects();

  @Setup
  public void checkTexts() {
    for (Object object : objects) {
      SameText.check(object.toString(), Levelled.toString(object, ALL));
    }
  }

  @Benchmark
  public void lombok(Blackhole sink) {
    for (Object object : objects) {
      sink.consume(object.toString());
    }
  }

  @Benchmark
  public void levelled(Blackhole sink) {
    for (Object object : objects) {
      sink.consume(Levelled.toString(object, ALL));
    }
  }
}
