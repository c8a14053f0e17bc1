package dev.levelled.processor;

import dev.levelled.LevelOfDetail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a companion says. Classes are given by binary name.
 *
 * @param annotated the class that has the annotation, after which the companion is named
 * @param described the class that prints: {@code annotated}, unless that is a stand-in
 */
record Model(String annotated, String described, List<Inherited> inherited, List<Printed> printed) {

  Model {
    inherited = List.copyOf(inherited);
    printed = List.copyOf(printed);
  }

  /** A change to a member that an ancestor's companion prints. */
  record Inherited(String name, LevelOfDetail detail) {}

  /**
   * A member that this companion prints.
   *
   * @param listedUnder the class whose companion, if it ever has one, takes the member over
   * @param getter null for a secret that is never read
   * @param keepLast zero unless it is a secret with a tail
   */
  record Printed(
      String listedUnder,
      String name,
      LevelOfDetail detail,
      @Nullable Getter getter,
      int keepLast) {}

  /** How a value is read, as a {@code type} that {@code Output} takes. */
  record Getter(Kind kind, String owner, Class<?> type) {
    enum Kind {
      FIELD,
      LAZY_FIELD,
      METHOD
    }
  }
}
