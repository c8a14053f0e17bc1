package dev.levelled.compiler.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Maps the values of one runtime class at one place in a mapping. */
@FunctionalInterface
public interface Step {
  /**
   * Returns the mapped value, or a {@link Signal}.
   *
   * @param current what the target's field holds now, if the step {@linkplain #readsTarget reads
   *     it}
   * @param source the bean that the value came from
   * @param target the bean that the result is for
   */
  @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call);

  /** Whether the result depends on what the target's field holds. */
  default boolean readsTarget() {
    return false;
  }

  /** This step, or a shorter one that does the same while the target's field is null. */
  default Step whenNull() {
    return this;
  }
}
