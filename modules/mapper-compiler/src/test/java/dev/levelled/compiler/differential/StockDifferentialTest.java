package dev.levelled.compiler.differential;

import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_ACCIDENT;
import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_CRASH;
import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_REFUSAL;
import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_SKIP;
import static dev.levelled.compiler.differential.Comparison.Verdict.DOZERS_WRONG_TYPE;
import static dev.levelled.compiler.differential.Comparison.Verdict.SAME_FAILURE;
import static dev.levelled.compiler.differential.Comparison.Verdict.SAME_RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.metadata.ClassMappingMetadata;
import dev.levelled.compiler.CompiledMapper;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random files, graphs and hooks give stock Dozer's values, sharing, events and failures. */
class StockDifferentialTest {
  @Test
  void aCompiledStockMapperGivesDozersAnswers() {
    Comparison run = new Comparison(DOZERS_ACCIDENT, DOZERS_WRONG_TYPE, DOZERS_CRASH, DOZERS_SKIP);

    Scenario.all(RandomMappings::anyFile, Requests::javaBeans)
        .forEach(each -> run.run(each, scenario -> CompiledMapper.of(scenario.stock().build())));

    assertThat(run.share(SAME_RESULT)).as("%s", run).isGreaterThan(70);
    assertThat(run.share(SAME_FAILURE)).as("%s", run).isPositive();
    assertThat(run.share(DOZERS_ACCIDENT)).as("%s", run).isLessThan(5);
    assertThat(run.share(DOZERS_WRONG_TYPE)).as("%s", run).isLessThan(5);
    assertThat(run.share(DOZERS_CRASH)).as("%s", run).isLessThan(12);
    assertThat(run.share(DOZERS_SKIP)).as("%s", run).isLessThan(5);
  }

  @Test
  void ourBuildersMapperGivesEveryUsableResultOfDozer() {
    Comparison run =
        new Comparison(DOZERS_ACCIDENT, DOZERS_WRONG_TYPE, DOZERS_CRASH, DOZERS_REFUSAL);

    Scenario.all(RandomMappings::fileForOurBuilder, Requests::javaBeans)
        .forEach(each -> run.run(each, scenario -> scenario.ours().build()));

    assertThat(run.share(SAME_RESULT)).as("%s", run).isGreaterThan(70);
    assertThat(run.share(DOZERS_ACCIDENT)).as("%s", run).isLessThan(5);
    assertThat(run.share(DOZERS_WRONG_TYPE)).as("%s", run).isLessThan(5);
    assertThat(run.share(DOZERS_CRASH)).as("%s", run).isLessThan(12);
    assertThat(run.share(DOZERS_REFUSAL)).as("%s", run).isLessThan(5);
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
