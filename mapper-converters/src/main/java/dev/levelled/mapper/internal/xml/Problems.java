package dev.levelled.mapper.internal.xml;

import dev.levelled.mapper.InvalidMappingsException;
import dev.levelled.mapper.MappingProblem;
import dev.levelled.mapper.MappingProblem.Severity;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the findings of the start-up check, so that they are reported together. */
public final class Problems {
  private final Set<MappingProblem> found = new LinkedHashSet<>();
  private final boolean failOnUnfilledFields;
  private final boolean failOnWarnings;

  public Problems(boolean failOnUnfilledFields, boolean failOnWarnings) {
    this.failOnUnfilledFields = failOnUnfilledFields;
    this.failOnWarnings = failOnWarnings;
  }

  public void error(Place place, String message) {
    add(true, place, message);
  }

  public void warning(Place place, String message) {
    add(failOnWarnings, place, message);
  }

  public void unfilled(Place place, String message) {
    add(failOnUnfilledFields || failOnWarnings, place, message);
  }

  private void add(boolean error, Place place, String message) {
    String oneLine = message.replace("\r", "\\r").replace("\n", "\\n");
    found.add(
        new MappingProblem(
            error ? Severity.ERROR : Severity.WARNING, place.file(), place.line(), oneLine));
  }

  public List<MappingProblem> all() {
    return found.stream()
        .sorted(Comparator.comparing(MappingProblem::file).thenComparingInt(MappingProblem::line))
        .toList();
  }

  public void throwIfErrors() {
    if (found.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
      throw new InvalidMappingsException(all());
    }
  }
}
