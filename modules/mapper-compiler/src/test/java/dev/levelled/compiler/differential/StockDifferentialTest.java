package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Random graphs through random mapping files, on stock Dozer and compiled. A longer run: {@code
 * -Ddifferential.files=2000 -Ddifferential.seed=1000}.
 */
class StockDifferentialTest {
  private static final int FILES = Integer.getInteger("differential.files", 50);
  private static final long FIRST_SEED = Long.getLong("differential.seed", 0);
  private static final int GRAPHS_PER_FILE = 24;

  private int requests;
  private int sameResults;
  private int sameFailures;
  private int fallbacks;

  @Test
  void whatIsCompiledGivesDozersAnswersWithoutDozer() {
    compare(false);

    assertThat(sameResults).isGreaterThan(requests / 2);
    assertThat(sameFailures).isPositive();
    // Left over: merges of equal numbers, and nested lists added to a field that has some.
    assertThat(fallbacks).isLessThan(requests / 5);
  }

  @Test
  void callsThatAreSharedWithDozerGiveItsAnswersToo() {
    compare(true);

    assertThat(sameResults).isGreaterThan(requests / 2);
    assertThat(fallbacks).isBetween(requests / 4, requests - 1);
  }

  private void compare(boolean withFallbacks) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + FILES; seed++) {
      String xml = new RandomMappings(seed * 7919, withFallbacks).xml();
      for (int graph = 0; graph < GRAPHS_PER_FILE; ) {
        graph = compare(xml, seed, graph);
      }
    }
  }

  /** Compares on two new mappers, and returns the number of the next graph. */
  private int compare(String xml, long seed, int firstGraph) {
    Recorder expectedCalls = new Recorder();
    Recorder actualCalls = new Recorder();
    Mapper dozer = stock(xml, expectedCalls).build();
    Stock counted = stock(xml, actualCalls);
    CompiledMapper compiled = counted.compile();
    int graph = firstGraph;
    for (; graph < GRAPHS_PER_FILE; graph++) {
      long graphSeed = (seed * GRAPHS_PER_FILE + graph) * 104_729;
      expectedCalls.calls.clear();
      actualCalls.calls.clear();
      Outcome expected = request(dozer, graphSeed);
      Outcome actual = request(compiled, graphSeed);
      requests++;
      boolean same =
          actual.lines().equals(expected.lines()) && actualCalls.calls.equals(expectedCalls.calls);
      if (same && expected.failure() == null) {
        sameResults++;
      } else if (same) {
        sameFailures++;
      } else if (brokeDown(expected)
          || Ambiguity.arises(dozer, spied -> request(spied, graphSeed))) {
        // The two may now have met different pairs, which changes later answers.
        break;
      } else {
        actual.assertSameAs(
            expected, "File " + seed + ", graph " + graph + ":\n" + xml + compiled.explain());
        assertThat(actualCalls.calls).as(xml).isEqualTo(expectedCalls.calls);
      }
    }
    fallbacks += counted.fallbacks();
    return graph + 1;
  }

  private static Stock stock(String xml, Recorder recorder) {
    Stock stock = new Stock(xml);
    stock
        .builder()
        .withCustomConverter(recorder)
        .withCustomConverterWithId("recorder", recorder)
        .withCustomConverterWithId("nesting", new Nesting());
    return stock;
  }

  private static Outcome request(Mapper mapper, long seed) {
    Random random = new Random(seed);
    boolean forwards = random.nextInt(3) > 0;
    Class<?> from = forwards ? Left.class : Right.class;
    Class<?> to = forwards ? Right.class : Left.class;
    Object source = new Graphs(random.nextLong(), random.nextInt(12)).bean(from);
    Object target = random.nextInt(3) == 0 ? new Graphs(random.nextLong(), 4).bean(to) : to;
    return Outcome.of(mapper, source, target, random.nextInt(8) == 0 ? "brief" : null);
  }

  /** Dozer's identity table throws when it merges within an element of another collection. */
  private static boolean brokeDown(Outcome outcome) {
    return outcome.failure() instanceof NullPointerException e
        && e.getStackTrace()[0].getClassName().equals(MappedFieldsTracker.class.getName());
  }
}
