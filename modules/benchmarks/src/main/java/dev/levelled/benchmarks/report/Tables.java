package dev.levelled.benchmarks.report;

import java.util.ArrayList;
import java.util.List;

/** The results as Markdown. */
final class Tables {
  private static final String START = "<!-- Results: written by modules/benchmarks/run -->\n";
  private static final String END = "<!-- End of results -->";

  private Tables() {}

  static String of(Results results) {
    StringBuilder text = new StringBuilder();
    text.append(
        "\nMeasured on %s %s, %s %s, with %s cores.\n"
            .formatted(
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors()));
    for (Section section : Section.ALL) {
      if (section.rows().stream().noneMatch(results::has)) {
        continue;
      }
      text.append("\n### ").append(section.title()).append("\n\n");
      text.append(
          "| Work | Levelled | Beside | Its cost | Ratio | Across rounds |\n|---|---|---|---|---|---|\n");
      section.rows().stream()
          .filter(results::has)
          .forEach(row -> text.append(line(row, results)).append('\n'));
    }
    return text.append('\n').toString();
  }

  static String line(Row row, Results results) {
    List<String> cells = new ArrayList<>();
    cells.add(row.work());
    cells.add(row.work().isEmpty() ? "" : cost(row.ours(), results));
    cells.add(row.peerName());
    cells.add(cost(row.peer(), results));
    cells.add(Figures.ratio(results.ratio(row)));
    double[] byRound = results.ratiosByRound(row);
    cells.add(Figures.ratio(byRound[0]) + " to " + Figures.ratio(byRound[byRound.length - 1]));
    return "| " + String.join(" | ", cells) + " |";
  }

  /** Returns {@code page} with {@code tables} between its two markers. */
  static String replaceIn(String page, String tables) {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("The page needs the lines " + START + END);
    }
    return page.substring(0, start) + START + tables + page.substring(end);
  }

  private static String cost(String name, Results results) {
    return Figures.cost(results.nanos(name), results.bytes(name));
  }
}
