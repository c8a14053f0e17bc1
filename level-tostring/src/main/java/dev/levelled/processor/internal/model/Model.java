package dev.levelled.processor.internal.model;

import dev.levelled.LevelOfDetail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a companion says. Classes are given by binary name.
 *
 * @param annotated the class that has the annotation, after which the companion is named
 * @param described the class that prints: {@code annotated}, unless that is a stand-in
 * @param replacesToString whether the build replaces the {@code toString()} of {@code described}
 */
public record Model(
    String annotated,
    String described,
    List<Inherited> inherited,
    List<Printed> printed,
    boolean replacesToString) {

  public Model {
    inherited = List.copyOf(inherited);
    printed = List.copyOf(printed);
  }

  /** The model of a secret type, whose companion only has its {@code toString()} checked. */
  public static Model withoutMembers(String type) {
    return new Model(type, type, List.of(), List.of(), false);
  }

  /** This model, in a build that replaces the {@code toString()} of its class. */
  public Model withReplacedToString() {
    return new Model(annotated, described, inherited, printed, true);
  }

  /** A change to a member that an ancestor's companion prints. */
  public record Inherited(String name, LevelOfDetail detail) {}

  /**
   * A member that this companion prints.
   *
   * @param declaredAs the name of the field or method, where {@code name} is the one that prints
   * @param keepLast null unless it is secret
   */
  public record Printed(
      Kind kind,
      String owner,
      String declaredAs,
      String name,
      LevelOfDetail detail,
      @Nullable Integer keepLast) {}

  /** How a member is read. */
  public enum Kind {
    FIELD,
    LAZY_FIELD,
    METHOD
  }
}
