package dev.levelled.processor.internal.model;

import dev.levelled.LevelOfDetail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a companion says. Classes are given by binary name.
 *
 * @param annotated the class that has the annotation, after which the companion is named
 * @param described the class that prints: {@code annotated}, unless that is a stand-in
 */
public record Model(
    String annotated, String described, List<Inherited> inherited, List<Printed> printed) {

  public Model {
    inherited = List.copyOf(inherited);
    printed = List.copyOf(printed);
  }

  /** A change to a member that an ancestor's companion prints. */
  public record Inherited(String name, LevelOfDetail detail) {}

  /**
   * A member that this companion prints.
   *
   * @param keepLast null unless it is secret
   */
  public record Printed(
      Kind kind, String owner, String name, LevelOfDetail detail, @Nullable Integer keepLast) {}

  /** How a member is read. */
  public enum Kind {
    FIELD,
    LAZY_FIELD,
    METHOD
  }
}
