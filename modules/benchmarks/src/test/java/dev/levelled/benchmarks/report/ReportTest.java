package dev.levelled.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.levelled.benchmarks.report.Results.Turn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final Row ROW = Row.of("Work", "B", "ours", "Peer", "peer");

  @Test
  void theTablesShowEveryBenchmarkAndNoOther() {
    List<String> names = new ArrayList<>();
    for (Comparison comparison : Comparison.all()) {
      comparison.sides().forEach(side -> names.add(comparison.nameOf(side)));
    }

    assertThat(Section.ALL.stream().flatMap(section -> section.rows().stream()))
        .flatMap(Row::ours, Row::peer)
        .hasSameElementsAs(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          5;    0;   | Work | 10 ns, 0 B | Peer | 1 µs, 2 kB | 1/100 | 1/200 to 1/29 |
          550;  600; | Work | 1.1 µs, 600 B | Peer | 1 µs, 2 kB | 1.1 | 0.55 to 3.85 |
          """)
  void aRowShowsTheMedianOfTheRounds(double nanos, double bytes, String line) {
    Results results = new Results();
    for (double noise : List.of(7.0, 1.0, 2.0)) {
      results.addRound("B.ours", List.of(new Turn(nanos * noise, bytes)));
      results.addRound("B.peer", List.of(new Turn(1_000, 2_000)));
    }

    assertThat(Tables.line(ROW, results)).isEqualTo(line);
  }

  @Test
  void aMachineThatSlowsDownBetweenTheTwoSidesDoesNotMoveTheRatio() {
    Results results = new Results();
    results.addRound("B.ours", turnsOf(90, 90, 90, 180, 180));
    results.addRound("B.peer", turnsOf(100, 100, 200, 200, 200));

    assertThat(results.ratio(ROW)).isEqualTo(0.9);
  }

  private static List<Turn> turnsOf(double... nanos) {
    return DoubleStream.of(nanos).mapToObj(each -> new Turn(each, 0)).toList();
  }

  @Test
  void anUnknownBenchmarkIsRefusedWithTheKnownNames() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RunAll.named("OrderTxet"))
        .withMessageContainingAll("OrderTxet", "OrderText", "OrderLine[LOG4J]");
  }

  @Test
  void aRowWithoutTimesComparesMemory() {
    Results results = new Results();
    results.addRound("B.ours", List.of(new Turn(0, 3_000_000)));
    results.addRound("B.peer", List.of(new Turn(0, 2_000_000)));

    assertThat(Tables.line(ROW, results))
        .isEqualTo("| Work | 3 MB | Peer | 2 MB | 1.5 | 1.5 to 1.5 |");
  }

  @Test
  void onlyTheResultsOfThePageAreReplaced() throws IOException {
    String page = Files.readString(Path.of("../../docs/performance.md"));

    assertThat(Tables.replaceIn(page, "new tables\n"))
        .startsWith("# Performance")
        .contains("-->\nnew tables\n<!--", "## Method")
        .doesNotContain("| Work |");
  }
}
