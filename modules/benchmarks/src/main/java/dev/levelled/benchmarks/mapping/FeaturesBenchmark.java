package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.Mapper;
import dev.levelled.benchmarks.mapping.FeatureModel.Contact;
import dev.levelled.benchmarks.mapping.FeatureModel.ContactDto;
import dev.levelled.benchmarks.mapping.FeatureModel.GetterOnly;
import dev.levelled.benchmarks.mapping.FeatureModel.Indexed;
import dev.levelled.benchmarks.mapping.FeatureModel.Iterated;
import dev.levelled.benchmarks.mapping.FeatureModel.Lenient;
import dev.levelled.benchmarks.mapping.FeatureModel.MapBacked;
import dev.levelled.benchmarks.mapping.FeatureModel.Message;
import dev.levelled.benchmarks.mapping.Workload.Call;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The less common features of the XML, one call of each. To measure some alone, name them: {@code
 * -p feature=indexed,iterate}.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class FeaturesBenchmark {
  private static final Map<String, Call> CALLS =
      new TreeMap<>(
          Map.of(
              "beanToMap", new Call(new Contact(), HashMap.class),
              "mapToBean",
                  new Call(
                      new HashMap<>(
                          Map.of(
                              "name", "Ada", "email", "a@example.org", "city", "Hull", "age", 38)),
                      ContactDto.class),
              "mapBacked", new Call(new Message(), MapBacked.class),
              "indexed", new Call(new Message(), Indexed.class),
              "iterate", new Call(new Message(), Iterated.class),
              "getterOnly", new Call(new Message(), GetterOnly.class),
              "stopOnErrors", new Call(new Message(), Lenient.class),
              "jaxbElement", new Call(new Message(), Letter.class)));

  @Param("all")
  public String feature;

  private Workload workload;
  private Mapper dozer;
  private Mapper levelled;

  @Setup
  public void build() {
    List<Call> calls =
        feature.equals("all")
            ? List.copyOf(CALLS.values())
            : List.of(Objects.requireNonNull(CALLS.get(feature), "Known: " + CALLS.keySet()));
    workload = new Workload(Workload.text("FeatureModel.xml"), calls);
    dozer = workload.dozer().build();
    levelled = workload.levelled().build();
  }

  @TearDown
  public void check() {
    Agreement.require(workload.results(dozer), workload.results(levelled));
  }

  @Benchmark
  public void dozer(Blackhole results) {
    workload.run(dozer, results);
  }

  @Benchmark
  public void levelled(Blackhole results) {
    workload.run(levelled, results);
  }
}
