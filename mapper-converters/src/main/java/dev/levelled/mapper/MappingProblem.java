package dev.levelled.mapper;

import java.io.Serializable;

/**
 * One finding of the start-up check. Immutable; no component is null.
 *
 * @param severity whether it stops the mapper from being built
 * @param file the mapping file, or the class of mappings written in Java
 * @param line its line, from 1; 0 when the problem is with the file as a whole
 * @param message what is wrong and what to do about it
 */
public record MappingProblem(Severity severity, String file, int line, String message)
    implements Serializable {
  /** How much a problem matters. */
  public enum Severity {
    /** The mapper is not built; under {@code failOnErrors(false)}, the mapping fails when used. */
    ERROR,
    /** The mapping runs, but may not do what was meant. */
    WARNING
  }

  /** Returns text such as {@code orders.xml:12: error: Order has no field "stauts".} */
  @Override
  public String toString() {
    return file
        + (line > 0 ? ":" + line : "")
        + (severity == Severity.ERROR ? ": error: " : ": warning: ")
        + message;
  }
}
