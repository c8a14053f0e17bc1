package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import dev.levelled.mapper.Mappers;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A mapper with no files that is built for a single call, as some applications do every time. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 1)
@State(Scope.Thread)
public class OneUseBenchmark {
  private final MixedModel.Account account = new MixedModel.Account();

  @TearDown
  public void check() {
    Agreement.require(dozer(), levelled());
  }

  @Benchmark
  public MixedModel.AccountDto dozer() {
    return DozerBeanMapperBuilder.create().build().map(account, MixedModel.AccountDto.class);
  }

  @Benchmark
  public MixedModel.AccountDto levelled() {
    return Mappers.builder().build().map(account, MixedModel.AccountDto.class);
  }
}
