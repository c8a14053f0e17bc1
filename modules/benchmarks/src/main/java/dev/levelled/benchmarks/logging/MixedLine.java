package dev.levelled.benchmarks.logging;

import dev.levelled.benchmarks.model.Mix;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.slf4j.Logger;

/** A line with each of a dozen classes in turn, per line. */
@BenchmarkMode(Mode.AverageTime)
@OperationsPerInvocation(Mix.SIZE)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Benchmark)
public class MixedLine {
  @Param public BackEnd backEnd;

  private final Object[] objects = Mix.objects();

  private Logger stock;
  private Logger levelled;

  @Setup
  public void start() {
    stock = backEnd.stock(BackEnd.VERBOSE);
    levelled = backEnd.levelled(BackEnd.VERBOSE);
    backEnd.checkSameLines(this::stock, this::levelledAll);
  }

  @Benchmark
  public void stock() {
    for (Object object : objects) {
      stock.trace("placed {}", object);
    }
  }

  @Benchmark
  public void levelledAll() {
    for (Object object : objects) {
      levelled.trace("placed {}", object);
    }
  }
}
