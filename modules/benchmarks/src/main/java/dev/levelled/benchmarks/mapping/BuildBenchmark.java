package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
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

/** Building a mapper from a file of 200 mappings, in a new JVM. Levelled also checks them. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class BuildBenchmark {
  private final Workload workload = Workload.ofCopies(FlatModel.class, 200);

  @Benchmark
  public Mapper dozer() {
    return workload.dozer().build();
  }

  @Benchmark
  public Mapper levelled() {
    return workload.levelled().build();
  }
}
