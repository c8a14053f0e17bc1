package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Mappers;
import java.util.Arrays;
import java.util.List;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Records, builders, {@code Optional} and our converters, which stock Dozer cannot map itself. */
class AddedFeaturesDifferentialTest {
  @Test
  void theAnswersDependNeitherOnCompilationNorOnTheOrderOfCalls() {
    List<Outcome> outcomes =
        Scenario.all(Modern::randomFile, Requests::boxOrItem).stream()
            .map(
                each ->
                    Comparison.outcomesOfEveryExecution(
                        each, scenario -> scenario.ours().failOnErrors(false).build()))
            .flatMap(List::stream)
            .toList();

    List<Outcome> results = outcomes.stream().filter(each -> each.failure() == null).toList();
    assertThat(results).hasSizeBetween(outcomes.size() / 3, outcomes.size() - 1);
    assertThat(results).noneMatch(result -> result.wrongTypes() > 0);
  }

  @SuppressWarnings("ArrayRecordComponent")
  public record Page<T, N>(T first, List<T> items, N[] counts) {}

  @Getter
  @Setter
  public static class SourcePage {
    private Stamp first;
    private List<Stamp> items;
    private int[] counts;
  }

  /** The JavaBean that a {@code Page<Right.Part, Long>} stands for. */
  @Getter
  @Setter
  public static class PartPage {
    private Right.Part first;
    private List<Right.Part> items;
    private Long[] counts;
  }

  public record SourceBook(SourcePage page) {}

  public record Book(Page<Right.Part, Long> page) {}

  @ParameterizedTest
  @EnumSource
  void aGenericRecordHoldsWhatDozerPutsInTheEquivalentBean(Execution execution) {
    Mapper dozer = DozerBeanMapperBuilder.create().build();
    Mapper ours = execution.of(Mappers.builder()::build);
    for (int seed = 0; seed < 50; seed++) {
      SourcePage source = new Graphs(seed * 7919L, 4).bean(SourcePage.class);

      PartPage expected = dozer.map(source, PartPage.class);
      Page<Right.Part, Long> actual = ours.map(new SourceBook(source), Book.class).page();

      assertThat(Snapshot.of(actual.first(), actual.items(), Arrays.toString(actual.counts())))
          .isEqualTo(
              Snapshot.of(
                  expected.getFirst(), expected.getItems(), Arrays.toString(expected.getCounts())));
    }
  }
}
