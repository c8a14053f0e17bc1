package dev.levelled.mapper.internal.xml;

import dev.levelled.mapper.InvalidMappingsException;
import dev.levelled.mapper.MappingProblem;
import dev.levelled.mapper.MappingProblem.Severity;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Collects the findings of the start-up check, so that they are reported together. */
public final class Problems {
  /** The one logger of all findings, named after the builder's entry point. */
  public static final Logger LOG = LoggerFactory.getLogger("dev.levelled.mapper.Mappers");

  private final Set<MappingProblem> found = new LinkedHashSet<>();
  private final Set<MappingProblem> logLines = new LinkedHashSet<>();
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
    logLines.add(add(true, place, message));
  }

  public void warning(Place place, String message) {
    logLines.add(add(failOnWarnings, place, message));
  }

  /** Advice on something that gives no wrong result: it is logged, and fails nothing. */
  public void advice(Place place, String message) {
    logLines.add(problem(false, place, message));
  }

  /** Target fields that nothing fills. Each is a problem, but the log gets only the summary. */
  public void unfilled(Place place, List<String> messages, String summary) {
    boolean error = failOnUnfilledFields || failOnWarnings;
    messages.forEach(message -> add(error, place, message));
    logLines.add(problem(error, place, summary));
  }

  private MappingProblem add(boolean error, Place place, String message) {
    MappingProblem problem = problem(error, place, message);
    found.add(problem);
    if (error) {
      errorsByMapping
          .computeIfAbsent(place.wholeMapping(), mapping -> new LinkedHashSet<>())
          .add(problem);
      // Without its file or the configuration, any mapping could silently give a wrong result.
      fatal |= failOnErrors || place.mapping() == 0;
    }
    return problem;
  }

  private static MappingProblem problem(boolean error, Place place, String message) {
    String oneLine = message.replace("\r", "\\r").replace("\n", "\\n");
    return new MappingProblem(
        error ? Severity.ERROR : Severity.WARNING, place.file(), place.line(), oneLine);
  }

  public boolean failsOnUnfilledFields() {
    return failOnUnfilledFields;
  }

  public List<MappingProblem> all() {
    return byFileAndLine(found);
  }

  public void log() {
    for (MappingProblem line : byFileAndLine(logLines)) {
      if (line.severity() == Severity.ERROR) {
        LOG.error("{}", line);
      } else {
        LOG.warn("{}", line);
      }
    }
  }

  private static List<MappingProblem> byFileAndLine(Collection<MappingProblem> problems) {
    return problems.stream()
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
