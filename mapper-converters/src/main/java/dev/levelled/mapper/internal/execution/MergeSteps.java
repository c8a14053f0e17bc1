package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.plan.Destination;
import org.jspecify.annotations.Nullable;

/** Maps a value into the existing element that equals its result, by the classes of the two. */
final class MergeSteps extends ByClass<ByClass<Step>> {
  private final Executors executors;
  private final Destination at;

  MergeSteps(Executors executors, Destination at) {
    this.executors = executors;
    this.at = at;
  }

  /** Returns {@link Signal#SUSPENDED}, or anything else once it is done. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object merge(@Nullable Object given, @Nullable Object held, MappingCall call) {
    Object value = Proxies.entityOf(given);
    Object existing = Proxies.entityOf(held);
    return value == null || existing == null || value == existing
        ? null
        : get(value.getClass()).get(existing.getClass()).map(value, existing, null, call);
  }

  @Override
  ByClass<Step> make(Class<?> value) {
    return new ByClass<>() {
      @Override
      Step make(Class<?> existing) {
        return executors.step(executors.planner().merge(at, value, existing));
      }
    };
  }
}
