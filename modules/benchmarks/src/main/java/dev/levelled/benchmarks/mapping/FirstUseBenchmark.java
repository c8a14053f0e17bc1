package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The first call of each of 200 mappings of ten fields, in a new JVM, once the mapper is built. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class FirstUseBenchmark {
  private final Workload workload = Workload.ofCopies(FlatModel.class, 200);
  private Mapper mapper;
  private List<Object> results = List.of();

  @Setup
  public void build(BenchmarkParams benchmark) {
    mapper =
        benchmark.getBenchmark().endsWith("dozer")
            ? workload.dozer().build()
            : workload.levelled().build();
  }

  /** Afterwards, because a check beforehand would be the first use. */
  @TearDown
  public void check() {
    Agreement.require(workload.results(workload.dozer().build()), results);
  }

  @Benchmark
  public void dozer() {
    results = workload.results(mapper);
  }

  @Benchmark
  public void levelled() {
    results = workload.results(mapper);
  }
}
