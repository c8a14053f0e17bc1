package dev.levelled.benchmarks.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs each comparison once a round. The JIT compiler does not make the same code twice, so one JVM
 * for each side would not be enough.
 */
public final class RunAll {
  private static final int ROUNDS = 3;

  private RunAll() {}

  /**
   * Takes the folder that holds {@code performance.md}, and rewrites its results. If names such as
   * {@code OrderText} follow, it measures only those and prints their rows.
   */
  public static void main(String[] arguments) throws Exception {
    List<String> names = List.of(arguments).subList(1, arguments.length);
    if (!names.isEmpty()) {
      List<Comparison> named = names.stream().flatMap(name -> named(name).stream()).toList();
      System.out.println(Tables.of(measure(named)));
      return;
    }
    Path page = Path.of(arguments[0], "performance.md");
    Tables.replaceIn(Files.readString(page), ""); // Fails now rather than after the run.
    Results results = measure(Comparison.all());
    Files.writeString(page, Tables.replaceIn(Files.readString(page), Tables.of(results)));
    Files.writeString(page.resolveSibling("performance.svg"), Chart.of(results));
    System.out.println("Wrote " + page + " and its chart.");
  }

  static List<Comparison> named(String name) {
    List<Comparison> all = Comparison.all();
    List<Comparison> named = all.stream().filter(each -> each.name().startsWith(name)).toList();
    if (named.isEmpty()) {
      List<String> known = all.stream().map(Comparison::name).toList();
      throw new IllegalArgumentException(
          "No benchmark is called " + name + ". Use one of " + known);
    }
    return named;
  }

  private static Results measure(List<Comparison> comparisons) throws Exception {
    Results results = new Results();
    for (int round = 1; round <= ROUNDS; round++) {
      for (Comparison comparison : comparisons) {
        System.out.println("Round " + round + " of " + ROUNDS + ": " + comparison.name());
        comparison.measure(results);
      }
    }
    return results;
  }
}
