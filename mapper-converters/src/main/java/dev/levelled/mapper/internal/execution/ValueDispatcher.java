package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.plan.Destination;
import org.jspecify.annotations.Nullable;

/** Finds the step for each value that arrives at one destination, planning it for a new class. */
public final class ValueDispatcher extends ClassCache<Step> {
  private final Executors executors;
  private final Destination at;
  private volatile @Nullable Step ofNull;

  ValueDispatcher(Executors executors, Destination at) {
    this.executors = executors;
    this.at = at;
  }

  public Step stepFor(@Nullable Object value) {
    return value == null ? stepOfNull() : get(value.getClass());
  }

  /** Maps a value for a place that holds nothing yet, such as an element of a new list. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object map(@Nullable Object value, @Nullable Object parent, MappingCall call) {
    Step step = stepFor(value);
    return step == PlainStep.SAME ? value : step.map(value, null, parent, call);
  }

  private Step stepOfNull() {
    Step step = ofNull;
    if (step == null) {
      step = executors.step(executors.planner().value(at, null));
      ofNull = step;
    }
    return step;
  }

  @Override
  Step make(Class<?> type) {
    return executors.step(executors.planner().value(at, type));
  }
}
