package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.plan.Destination;
import java.util.List;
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
  @Nullable Object map(@Nullable Object value, @Nullable Object parent, MappingCall call) {
    Step step = stepFor(value);
    return step instanceof Steps.Same ? value : step.map(value, null, parent, call);
  }

  /** The step for values of exactly that class. */
  public Step stepOf(Class<?> type) {
    return get(type);
  }

  public Step stepOfNull() {
    Step step = ofNull;
    if (step == null) {
      step = executors.step(executors.planner().value(at, null));
      ofNull = step;
    }
    return step;
  }

  /** The class of the first value that arrived; null if none has. */
  public @Nullable Class<?> firstClass() {
    List<Class<?>> met = firstClasses();
    return met.isEmpty() ? null : met.get(met.size() - 1);
  }

  @Override
  Step make(Class<?> type) {
    return executors.step(executors.planner().value(at, type));
  }
}
