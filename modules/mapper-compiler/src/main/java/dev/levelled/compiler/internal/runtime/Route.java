package dev.levelled.compiler.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The step for one class of value at a site, with all that can be worked out beforehand. */
public final class Route {
  final @Nullable Class<?> valueClass;

  private final Step general;
  private final Step whenNull;
  private final boolean readsTarget;

  Route(@Nullable Class<?> valueClass, Step step) {
    this.valueClass = valueClass;
    general = step;
    whenNull = step.whenNull();
    readsTarget = step.readsTarget();
  }

  public boolean readsTarget() {
    return readsTarget;
  }

  /** The step to take, given what the target's field holds. */
  public Step step(@Nullable Object current) {
    return current == null ? whenNull : general;
  }
}
