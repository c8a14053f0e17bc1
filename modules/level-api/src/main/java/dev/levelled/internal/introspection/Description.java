package dev.levelled.internal.introspection;

import java.util.List;

/** What the annotations of a class, or of its stand-in, say about how it prints. */
public sealed interface Description {
  /**
   * It prints these members, the inherited ones first.
   *
   * @param dataClass whether it has no annotation, and is levelled by {@code -Alevelled.packages}
   * @param namesSubclasses whether a subclass prints under its own name, and not that of {@code
   *     type}
   */
  record Members(Class<?> type, List<Member> members, boolean dataClass, boolean namesSubclasses)
      implements Description {}

  /** Its stand-in is {@code @Secret}. */
  record Masked(Mask mask) implements Description {}

  /** Its companion or an ancestor's is missing, of which the user has been warned. */
  record NoRenderer(Class<?> type) implements Description {}
}
