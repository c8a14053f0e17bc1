package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import dev.levelled.benchmarks.mapping.Targets.ProductDto;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Mappers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * The first call of each of 200 mappings of ten fields, in a new JVM. The mapper has been built
 * beforehand, so this is what compiling adds to an application's first requests.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(5)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class FirstUseBenchmark {
  private static final int MAPPINGS = 200;

  private final List<Object> sources = new ArrayList<>();
  private final List<Class<?>> targets = new ArrayList<>();
  private final List<Object> results = new ArrayList<>();
  private Mapper mapper;

  @Setup(Level.Iteration)
  public void build(BenchmarkParams benchmark) throws ReflectiveOperationException, IOException {
    List.of(sources, targets, results).forEach(List::clear);
    ClassCopies copies = new ClassCopies();
    for (int i = 0; i < MAPPINGS; i++) {
      sources.add(copies.copyOf(Sources.product(), i));
      targets.add(copies.copyOfClass(ProductDto.class, i));
    }
    BeanMappingBuilder mappings =
        new BeanMappingBuilder() {
          @Override
          protected void configure() {
            for (int i = 0; i < MAPPINGS; i++) {
              mapping(sources.get(i).getClass(), targets.get(i));
            }
          }
        };
    mapper =
        benchmark.getBenchmark().endsWith("dozer")
            ? DozerBeanMapperBuilder.create()
                .withClassLoader(copies)
                .withMappingBuilder(mappings)
                .build()
            : (CompiledMapper)
                Mappers.builder().classLoader(copies).mappingBuilder(mappings).build();
  }

  /** Afterwards, because a check beforehand would be the first use. */
  @TearDown(Level.Iteration)
  public void check() {
    String expected = fieldsOf(ByHand.product(Sources.product()));
    if (results.size() != MAPPINGS
        || !results.stream().map(FirstUseBenchmark::fieldsOf).allMatch(expected::equals)) {
      throw new IllegalStateException("Expected " + expected + " but got " + results);
    }
  }

  @Benchmark
  public List<Object> dozer() {
    return mapEach();
  }

  @Benchmark
  public List<Object> levelled() {
    return mapEach();
  }

  private List<Object> mapEach() {
    for (int i = 0; i < MAPPINGS; i++) {
      results.add(mapper.map(sources.get(i), targets.get(i)));
    }
    return results;
  }

  private static String fieldsOf(Object bean) {
    String text = bean.toString();
    return text.substring(text.indexOf('('));
  }
}
