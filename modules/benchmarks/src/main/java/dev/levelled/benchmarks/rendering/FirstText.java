package dev.levelled.benchmarks.rendering;

import static dev.levelled.LevelOfDetail.ALL;

import dev.levelled.Levelled;
import dev.levelled.benchmarks.model.Mix;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The first text of a dozen classes in a new JVM, loading the library included. */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(5)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@Warmup(iterations = 0)
public class FirstText {
  private final Object[] objects = Mix.objects();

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
