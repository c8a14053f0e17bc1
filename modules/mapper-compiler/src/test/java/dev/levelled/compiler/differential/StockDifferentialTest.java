package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import org.junit.jupiter.api.Test;

/** Compares with stock Dozer. */
class StockDifferentialTest {
  @Test
  void whatIsCompiledGivesDozersAnswersWithoutDozer() {
    Comparison run =
        new Comparison(
            DozerBeanMapperBuilder::build,
            seed -> new RandomMappings(seed, false).xml(),
            Comparison::leftOrRight);

    assertThat(run.sameResults).isGreaterThan(run.requests / 2);
    assertThat(run.sameFailures).isPositive();
    // Left over: merges of equal numbers, and nested lists added to a field that has some.
    assertThat(run.fallbacks).isLessThan(run.requests / 5);
  }

  @Test
  void callsThatAreSharedWithDozerGiveItsAnswersToo() {
    Comparison run =
        new Comparison(
            DozerBeanMapperBuilder::build,
            seed -> new RandomMappings(seed, true).xml(),
            Comparison::leftOrRight);

    assertThat(run.sameResults).isGreaterThan(run.requests / 2);
    assertThat(run.fallbacks).isBetween(run.requests / 4, run.requests - 1);
  }
}
