package dev.levelled.snapshot;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Compares what the mapper does now with a file, and words the report. */
final class Differences {
  private final StringBuilder report = new StringBuilder();
  private final List<Throwable> newFailures = new ArrayList<>();
  private int count;

  private Differences() {}

  static void assertNone(
      Path file, SortedMap<String, PairRun> runs, SortedMap<String, Recording> recordings) {
    Differences differences = new Differences();
    for (String pair : union(runs.keySet(), recordings.keySet())) {
      PairRun run = runs.get(pair);
      Recording recorded = recordings.get(pair);
      if (run == null) {
        differences.add(pair, List.of("is in the file, but is no longer among the pairs"));
      } else if (recorded == null) {
        differences.add(pair, List.of("is not in the file"));
      } else {
        differences.add(pair, differences.compare(run, recorded));
      }
    }
    if (differences.count > 0) {
      throw new AssertionError(
          "%d %s from %s:\n%sIf the change is meant, record the file again."
              .formatted(
                  differences.count,
                  differences.count == 1 ? "difference" : "differences",
                  file,
                  differences.report),
          differences.newFailures.isEmpty() ? null : differences.newFailures.get(0));
    }
  }

  private void add(String pair, List<String> lines) {
    if (!lines.isEmpty()) {
      report.append("  ").append(pair).append('\n');
      lines.forEach(line -> report.append("    ").append(line).append('\n'));
      count += lines.size();
    }
  }

  private List<String> compare(PairRun run, Recording recorded) {
    List<Sample> samples = recorded.samples();
    List<Sample> usual = samples.stream().filter(sample -> !sample.fillsOneField()).toList();
    if (!Set.copyOf(usual).equals(Set.copyOf(run.samples()))) {
      return List.of("was recorded with other samples: " + recorded.outcomes().keySet());
    }
    Recording present = run.run(samples, recorded.varying());

    // For each path without indexes, the first change that each sample shows there.
    Map<String, Map<String, String>> changes = new TreeMap<>();
    for (Sample sample : samples) {
      Outcome old = requireNonNull(recorded.outcomes().get(sample.name()));
      Outcome now = requireNonNull(present.outcomes().get(sample.name()));
      for (String path : changedPaths(old, now)) {
        changes
            .computeIfAbsent(FieldPaths.withoutIndexes(path), unused -> new LinkedHashMap<>())
            .putIfAbsent(sample.name(), "was " + old.at(path) + ", now " + now.at(path));
      }
      if (now.failed() && !old.failed()) {
        newFailures.add(requireNonNull(now.cause()));
      }
    }
    if (changes.isEmpty() && !present.provesAnything()) {
      throw run.everySampleFails(present);
    }
    return changes.entrySet().stream()
        .map(change -> line(change.getKey(), change.getValue(), samples.size()))
        .toList();
  }

  /** When an object appears or goes, the values inside it are no differences of their own. */
  private static List<String> changedPaths(Outcome old, Outcome now) {
    List<String> changed = new ArrayList<>();
    if (old.failed() && now.failed()) {
      return changed;
    }
    for (String path : union(old.values().keySet(), now.values().keySet())) {
      boolean onBothSides = old.values().containsKey(path) && now.values().containsKey(path);
      if (!old.at(path).equals(now.at(path))
          && (onBothSides
              || changed.stream().noneMatch(outer -> FieldPaths.isInside(path, outer)))) {
        changed.add(path);
      }
    }
    return changed;
  }

  private static String line(String path, Map<String, String> bySample, int samples) {
    String example =
        bySample.containsKey(Sample.FULL.name())
            ? Sample.FULL.name()
            : bySample.keySet().iterator().next();
    return "%s: %s (%d of %d samples, such as %s)"
        .formatted(
            path.equals(FieldPaths.ROOT) ? "the result" : path,
            bySample.get(example),
            bySample.size(),
            samples,
            example);
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> all = new TreeSet<>(one);
    all.addAll(other);
    return all;
  }
}
