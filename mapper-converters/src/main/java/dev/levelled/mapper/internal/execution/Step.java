package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/** Carries out one {@code ValuePlan}. Steps keep no state of a call. */
public interface Step {
  /**
   * Maps a value.
   *
   * @param existing what the destination holds; not read unless {@link #readsExisting}
   * @param parent the target whose field this is for; null for the source of a call
   * @return the result or a {@link NoResult}
   */
  @Nullable Object map(
      @Nullable Object value, @Nullable Object existing, @Nullable Object parent, MappingCall call);

  /** Whether the target's getter must be called for this step. */
  default boolean readsExisting() {
    return true;
  }
}
