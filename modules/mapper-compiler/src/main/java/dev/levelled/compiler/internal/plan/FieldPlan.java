package dev.levelled.compiler.internal.plan;

import org.jspecify.annotations.Nullable;

/** How one field of a pair is mapped. */
public sealed interface FieldPlan {
  Place place();

  /**
   * Read, mapped by the {@link ValuePlan} for the value's class, and written.
   *
   * @param current how to read the target's property, if it can be read
   * @param write null where the target is {@code this}, which is mapped into and never assigned
   * @param direct values of exactly this class are written as they are, or widened if primitive
   * @param plain whether its values are numbers, text, enums or dates that no converter sees
   */
  record Compiled(
      Place place,
      Read source,
      @Nullable Read current,
      @Nullable Write write,
      @Nullable Class<?> direct,
      boolean plain)
      implements FieldPlan {}

  /** By Dozer, from the getter to the setter. */
  record ByDozer(Place place, String reason) implements FieldPlan {}
}
