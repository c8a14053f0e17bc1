package dev.levelled.mapper;

import com.github.dozermapper.core.MappingException;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown at start-up when the mappings have errors. Its message lists every problem. */
public final class InvalidMappingsException extends MappingException {
  private static final long serialVersionUID = 1L;

  /** The problems, in an array so that the exception is serializable. */
  private final MappingProblem[] problems;

  /**
   * Makes the exception.
   *
   * @param problems the errors and the warnings found with them
   */
  public InvalidMappingsException(List<MappingProblem> problems) {
    super(describe(problems));
    this.problems = problems.toArray(MappingProblem[]::new);
  }

  private static String describe(List<MappingProblem> problems) {
    long errors =
        problems.stream().filter(each -> each.severity() == MappingProblem.Severity.ERROR).count();
    String heading = "The mappings have " + errors + (errors == 1 ? " error:" : " errors:");
    return problems.stream()
        .map(each -> "\n  " + each)
        .collect(Collectors.joining("", heading, ""));
  }

  /**
   * Everything that the check found.
   *
   * @return the errors and warnings, by file and line; unmodifiable
   */
  public List<MappingProblem> problems() {
    return List.of(problems);
  }
}
