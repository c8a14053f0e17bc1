package dev.levelled.benchmarks.mapping;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.Mapper;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Forty pairs of an old application in turn. The time is that of one call. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(40)
@Warmup(iterations = 5, time = 1)
@State(Scope.Thread)
public class LegacyBenchmark {
  private static final Workload WORKLOAD = Workload.ofCopies(LegacyModel.class, 8);

  private final List<Supplier<Object>> byHand =
      WORKLOAD.calls().stream().map(call -> requireNonNull(call.byHand())).toList();

  private Mapper mapper;

  /** Builds only the mapper under test, as an application has only one. */
  @Setup
  public void build(BenchmarkParams benchmark) {
    mapper =
        benchmark.getBenchmark().endsWith("dozer")
            ? WORKLOAD.dozer().build()
            : WORKLOAD.levelled().build();
  }

  /** Afterwards, so that the results are those of the code that was measured. */
  @TearDown
  public void check() {
    Agreement.require(
        WORKLOAD.results(WORKLOAD.dozer().build()),
        WORKLOAD.results(mapper),
        byHand.stream().map(Supplier::get).toList());
  }

  @Benchmark
  public void dozer(Blackhole results) {
    WORKLOAD.run(mapper, results);
  }

  @Benchmark
  public void levelled(Blackhole results) {
    WORKLOAD.run(mapper, results);
  }

  @Benchmark
  public void byHand(Blackhole results) {
    for (Supplier<Object> call : byHand) {
      results.consume(call.get());
    }
  }
}
