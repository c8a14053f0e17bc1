package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.plan.Destination;
import org.jspecify.annotations.Nullable;

/**
 * Updates an existing element from a source element, where a non-cumulative collection already has
 * one that equals the mapped result. It keeps a step for each pair of the two elements' classes.
 */
final class MergeSteps extends ClassCache<ClassCache<Step>> {
  private final Executors executors;
  private final Destination at;

  MergeSteps(Executors executors, Destination at) {
    this.executors = executors;
    this.at = at;
  }

  /** Returns {@link NoResult#SUSPENDED}, or anything else once it is done. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object merge(@Nullable Object given, @Nullable Object held, MappingCall call) {
    Object value = Proxies.entityOf(given);
    Object existing = Proxies.entityOf(held);
    return value == null || existing == null || value == existing
        ? null
        : get(value.getClass()).get(existing.getClass()).map(value, existing, null, call);
  }

  @Override
  ClassCache<Step> make(Class<?> value) {
    return new ClassCache<>() {
      @Override
      Step make(Class<?> existing) {
        return executors.step(executors.planner().merge(at, value, existing));
      }
    };
  }
}
