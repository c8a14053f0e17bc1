package dev.levelled.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.benchmarks.report.Results.Round;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      results.add("B.ours", new Round(nanos * noise, bytes));
      results.add("B.peer", new Round(1_000, 2_000));
    }

    assertThat(Tables.line(ROW, results)).isEqualTo(line);
  }

  @Test
  void aRowWithoutTimesComparesMemory() {
    Results results = new Results();
    results.add("B.ours", new Round(0, 3_000_000));
    results.add("B.peer", new Round(0, 2_000_000));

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
