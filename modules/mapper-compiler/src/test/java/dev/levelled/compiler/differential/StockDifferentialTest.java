package dev.levelled.compiler.differential;

import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_FAULT;
import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_WRONG_TYPE;
import static dev.levelled.compiler.differential.Comparison.Verdict.SAME_FAILURE;
import static dev.levelled.compiler.differential.Comparison.Verdict.SAME_RESULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.metadata.ClassMappingMetadata;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Mappers;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random files, graphs and hooks give stock Dozer's values, sharing, events and failures. */
class StockDifferentialTest {
  @Test
  void aCompiledStockMapperGivesDozersAnswers() {
    Comparison run = Comparison.ofCompiledStockMapper();

    Scenario.all(RandomMappings::anyFile, Requests::javaBeans)
        .forEach(each -> run.run(each, scenario -> CompiledMapper.of(scenario.stock().build())));

    assertFewAreExcused("A compiled stock mapper", run);
  }

  @Test
  void ourBuildersMapperGivesEveryUsableResultOfDozer() {
    Comparison run = Comparison.ofOurBuilder();

    Scenario.all(RandomMappings::fileForOurBuilder, Requests::javaBeans)
        .forEach(each -> run.run(each, scenario -> scenario.ours().build()));

    assertFewAreExcused("Our builder's mapper", run);
  }

  private static void assertFewAreExcused(String mapper, Comparison run) {
    System.out.print(mapper + " against Dozer, " + run);
    assertThat(run.share(SAME_RESULT)).isGreaterThan(70);
    assertThat(run.share(SAME_FAILURE)).isPositive();
    assertThat(run.share(DOZERS_FAULT) + run.share(DOZERS_WRONG_TYPE)).isLessThan(15);
  }

  @Test
  void aDifferenceThatIsNoKnownFaultOfDozersFailsTheComparison() {
    Scenario scenario = Scenario.all(RandomMappings::anyFile, Requests::javaBeans).get(0);
    // This mapper has not read the file.
    assertThatThrownBy(
            () -> Comparison.ofOurBuilder().run(scenario, any -> Mappers.builder().build()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("but was:");
  }

  @Test
  void theCountOfFallbacksRisesWhenDozersEngineRuns() {
    Stock stock = new Stock("");
    // What is behind a proxy cannot be compiled, so Dozer gets the call.
    CompiledMapper wrapped = stock.compile(builder -> behindProxy(builder.build()));

    wrapped.map(new Stamp(), Stamp.class);

    assertThat(stock.fallbacks()).isOne();
  }

  private Mapper behindProxy(Mapper mapper) {
    InvocationHandler forwarding = (proxy, method, arguments) -> method.invoke(mapper, arguments);
    return (Mapper)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Mapper.class}, forwarding);
  }

  @Test
  void theMetadataIsDozers() {
    for (Scenario scenario : Scenario.all(RandomMappings::fileForOurBuilder, Requests::javaBeans)) {
      List<String> expected = metadata(scenario.stock().build());

      assertThat(metadata(scenario.ours().build())).isNotEmpty().isEqualTo(expected);
    }
  }

  private static List<String> metadata(Mapper mapper) {
    return mapper.getMappingMetadata().getClassMappings().stream()
        .flatMap(StockDifferentialTest::fields)
        .sorted()
        .toList();
  }

  private static Stream<String> fields(ClassMappingMetadata mapping) {
    return mapping.getFieldMappings().stream()
        .map(
            field ->
                "%s.%s > %s.%s %s %s %s"
                    .formatted(
                        mapping.getSourceClassName(),
                        field.getSourceName(),
                        mapping.getDestinationClassName(),
                        field.getDestinationName(),
                        mapping.getMapId(),
                        field.isCopyByReference(),
                        field.getDateFormat()));
  }
}
