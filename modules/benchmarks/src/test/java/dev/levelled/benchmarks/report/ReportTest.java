package dev.levelled.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.benchmarks.report.Results.Round;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.runner.BenchmarkListEntry;

class ReportTest {
  @Test
  void theTablesShowEveryBenchmarkAndNoOther() {
    List<String> names = new ArrayList<>();
    for (BenchmarkListEntry benchmark : RunAll.benchmarks()) {
      for (String[] values : benchmark.getParams().orElse(Map.of("", new String[] {""})).values()) {
        Stream.of(values).forEach(value -> names.add(Results.name(benchmark.getUsername(), value)));
      }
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
          5;    0;   | Work | 5 ns, 0 B | Peer | 1 µs, 2 kB | 1/200 (1/100) | 1.1, 0.3 of the bytes: met | 0.7: met |
          1100; 600; | Work | 1.1 µs, 600 B | Peer | 1 µs, 2 kB | 1.1 (2.2) | 1.1, 0.3 of the bytes: met | 0.7: missed |
          1110; 600; | Work | 1.11 µs, 600 B | Peer | 1 µs, 2 kB | 1.11 (2.22) | 1.1, 0.3 of the bytes: **missed** | 0.7: missed |
          500;  601; | Work | 500 ns, 601 B | Peer | 1 µs, 2 kB | 0.5 (1) | 1.1, 0.3 of the bytes: **missed** | 0.7: met |
          """)
  void aRowJudgesTheFastestIterationAndShowsTheMedian(double nanos, double bytes, String line) {
    Results results = new Results();
    for (double noise : List.of(3.0, 1.0, 2.0)) {
      results.add("B.ours", new Round(nanos * noise, 1.5 * nanos * noise, bytes));
      results.add("B.peer", new Round(1_000, 1_500, 2_000));
    }
    Row row = Row.of("Work", "B", "ours", "Peer", "peer");

    assertThat(Tables.line(row.requiring(new Target(1.1, 0.3)).aimingAt(0.7), results))
        .isEqualTo(line);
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
