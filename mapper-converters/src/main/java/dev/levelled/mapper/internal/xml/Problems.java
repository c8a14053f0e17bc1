package dev.levelled.mapper.internal.xml;

import dev.levelled.mapper.InvalidMappingsException;
import dev.levelled.mapper.MappingProblem;
import dev.levelled.mapper.MappingProblem.Severity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the findings of the start-up check, so that they are reported together. */
public final class Problems {
  private final Set<MappingProblem> found = new LinkedHashSet<>();
  private final Map<Place, Set<MappingProblem>> errorsByMapping = new HashMap<>();
  private final boolean failOnErrors;
  private final boolean failOnUnfilledFields;
  private final boolean failOnWarnings;
  private boolean fatal;

  public Problems(boolean failOnErrors, boolean failOnUnfilledFields, boolean failOnWarnings) {
    this.failOnErrors = failOnErrors;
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
    MappingProblem problem =
        new MappingProblem(
            error ? Severity.ERROR : Severity.WARNING, place.file(), place.line(), oneLine);
    found.add(problem);
    if (error) {
      errorsByMapping
          .computeIfAbsent(place.wholeMapping(), mapping -> new LinkedHashSet<>())
          .add(problem);
      // Without its file or the configuration, any mapping could silently give a wrong result.
      fatal |= failOnErrors || place.mapping() == 0;
    }
  }

  public List<MappingProblem> all() {
    return found.stream()
        .sorted(Comparator.comparing(MappingProblem::file).thenComparingInt(MappingProblem::line))
        .toList();
  }

  /** The errors of the mapping that the place is in. */
  public List<MappingProblem> errorsOfMappingAt(Place place) {
    return List.copyOf(errorsByMapping.getOrDefault(place.wholeMapping(), Set.of()));
  }

  /** Throws all problems if any of them means that no mapper may be built. */
  public void throwIfFatal() {
    if (fatal) {
      throw new InvalidMappingsException(all());
    }
  }
}
