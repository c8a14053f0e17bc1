package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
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

/** Forty pairs in turn, as an application maps them. The time is that of one call. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(40)
@Warmup(iterations = 5, time = 1)
@State(Scope.Thread)
public class MixedBenchmark {
  private static final Workload WORKLOAD = Workload.ofCopies(MixedModel.class, 8);

  private Mapper mapper;

  /** Builds only the mapper under test, as an application has only one. */
  @Setup
  public void build(BenchmarkParams benchmark) {
    mapper =
        switch (StringUtils.substringAfterLast(benchmark.getBenchmark(), '.')) {
          case "dozer" -> WORKLOAD.dozer().build();
          case "dozerWithListener" -> WORKLOAD.dozer().withEventListener(new EventCount()).build();
          case "levelledWithListener" ->
              WORKLOAD.levelled().eventListener(new EventCount()).build();
          case "levelledWithoutCompiler" -> WORKLOAD.levelled().compile(false).build();
          default -> WORKLOAD.levelled().build();
        };
  }

  /** Afterwards, so that the results are those of the code that was measured. */
  @TearDown
  public void check() {
    Agreement.require(WORKLOAD.results(WORKLOAD.dozer().build()), WORKLOAD.results(mapper));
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
  public void levelledWithoutCompiler(Blackhole results) {
    WORKLOAD.run(mapper, results);
  }

  @Benchmark
  public void dozerWithListener(Blackhole results) {
    WORKLOAD.run(mapper, results);
  }

  @Benchmark
  public void levelledWithListener(Blackhole results) {
    WORKLOAD.run(mapper, results);
  }

  /** Looks at every event, and does next to nothing with it. */
  static final class EventCount implements EventListener {
    long events;

    @Override
    public void onMappingStarted(Event event) {
      count(event.getSourceObject());
    }

    @Override
    public void onPreWritingDestinationValue(Event event) {
      count(event.getDestinationValue());
    }

    @Override
    public void onPostWritingDestinationValue(Event event) {
      count(event.getFieldMap());
    }

    @Override
    public void onMappingFinished(Event event) {
      count(event.getDestinationObject());
    }

    private void count(@Nullable Object subject) {
      events += subject == null ? 0 : 1;
    }
  }
}
