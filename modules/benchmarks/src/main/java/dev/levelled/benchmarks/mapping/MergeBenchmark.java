package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.mapstruct.factory.Mappers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A non-cumulative merge into a list that has all the elements already. */
@BenchmarkMode(Mode.AverageTime)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class MergeBenchmark {
  @Param({"1000", "10000"})
  public int lines;

  private Sources.Order source;
  private Targets.OrderDto target;
  private Mapper dozer;
  private Mapper levelled;

  @Setup
  public void build() {
    Workload workload = new Workload(Workload.text("merge.xml"), List.of());
    dozer = workload.dozer().build();
    levelled = workload.levelled().build();
    source = Sources.order(lines);
    target = expected();
  }

  private Targets.OrderDto expected() {
    return Mappers.getMapper(MapStructMapper.class).order(source);
  }

  @TearDown
  public void check() {
    Agreement.require(expected(), target);
  }

  @Benchmark
  public Object dozer() {
    dozer.map(source, target);
    return target;
  }

  @Benchmark
  public Object levelled() {
    levelled.map(source, target);
    return target;
  }
}
