package dev.levelled.compiler.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A step whose result depends on what the target's field already holds. */
@FunctionalInterface
interface TargetStep extends Step {
  @Override
  default boolean readsTarget() {
    return true;
  }

  /** What the field holds, unless that is the collection around the value in hand. */
  static @Nullable Object unlessContainer(@Nullable Object current) {
    return current == null || current instanceof ArrayList || isContainer(current.getClass())
        ? null
        : current;
  }

  static boolean isContainer(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || type.isArray()
        || Set.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }
}
