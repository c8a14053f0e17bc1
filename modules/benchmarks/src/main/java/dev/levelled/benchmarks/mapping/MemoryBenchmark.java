package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a mapper of 2,000 mappings keeps once each has been used, in a new JVM. The figure is the
 * secondary result {@code bytes}, not the time.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class MemoryBenchmark {
  private final Workload workload = Workload.ofCopies(FlatModel.class, 2000);

  /** The growth of the heap and of the space for classes, which includes the library's own. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Retained {
    public long bytes;
  }

  @Benchmark
  public void dozer(Retained retained) {
    retained.bytes = retainedBy(() -> workload.dozer().build());
  }

  @Benchmark
  public void levelled(Retained retained) {
    retained.bytes = retainedBy(() -> workload.levelled().build());
  }

  private long retainedBy(Supplier<Mapper> building) {
    long before = used();
    Mapper mapper = building.get();
    try {
      workload.calls().forEach(call -> mapper.map(call.source(), call.target()));
      return used() - before;
    } finally {
      Reference.reachabilityFence(mapper);
    }
  }

  private static long used() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
        + ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed())
            .sum();
  }
}
