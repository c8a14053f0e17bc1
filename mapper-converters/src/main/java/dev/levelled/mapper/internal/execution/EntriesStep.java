package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps the entries of a map, and joins them with those that are there. */
final class EntriesStep implements Step {
  private final ValuePlan.Entries plan;
  private final DozerModel model;
  private final ValueDispatcher keys;
  private final ValueDispatcher values;
  private final MergeSteps merges;
  private final Class<?> keyClass;

  EntriesStep(Executors executors, ValuePlan.Entries plan) {
    this.plan = plan;
    model = executors.planner().model();
    keys = executors.dispatcher(plan.keys());
    values = executors.dispatcher(plan.values());
    merges = new MergeSteps(executors, plan.values());
    keyClass = Types.raw(plan.keys().type());
  }

  @Override
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The entries get its declared types.
  public @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    Map<?, ?> given = (Map<?, ?>) requireNonNull(value);
    Map<?, ?> source = given == existing ? new LinkedHashMap<>(given) : given;
    boolean closed = plan.replacesUnmodifiable() && Containers.isUnmodifiable(existing);
    if (closed && source.isEmpty() && !plan.clears() && !plan.values().beyondDozer()) {
      return existing;
    }
    Map<@Nullable Object, @Nullable Object> result;
    if (existing instanceof Map<?, ?> map && !closed) {
      result = (Map<@Nullable Object, @Nullable Object>) map;
      if (plan.clears()) {
        result.clear();
      }
    } else {
      result = (Map<@Nullable Object, @Nullable Object>) newMap(closed);
    }
    return new ElementLoop(source.entrySet(), call) {
      @Override
      @Nullable Object map(@Nullable Object element) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) requireNonNull(element);
        Object key = key(entry.getKey(), parent, call);
        Object each = entry.getValue();
        Object mapped = values.map(each, parent, call);
        return mapped == NoResult.SUSPENDED
            ? call.later(late -> put(result, key, each, late, call))
            : put(result, key, each, mapped, call);
      }

      @Override
      Object afterLast() {
        return result;
      }
    }.run();
  }

  private Object newMap(boolean replacing) {
    Class<?> container = plan.container();
    if (!plan.keepsClass()) {
      return Containers.newMap(container, keyClass);
    } else if (container == LinkedHashMap.class || (replacing && container == HashMap.class)) {
      return new LinkedHashMap<>();
    }
    return container == HashMap.class ? new HashMap<>() : model.creator().create(container);
  }

  private @Nullable Object key(@Nullable Object key, @Nullable Object parent, MappingCall call) {
    Type type = plan.keys().type();
    boolean fits = (type == keyClass && keyClass.isInstance(key)) || Containers.fits(key, type);
    return fits ? key : call.withoutSuspending(() -> keys.map(key, parent, call));
  }

  private @Nullable Object put(
      Map<@Nullable Object, @Nullable Object> result,
      @Nullable Object key,
      @Nullable Object value,
      @Nullable Object mapped,
      MappingCall call) {
    Object old = plan.merges() ? result.get(key) : null;
    if (old != null && old.equals(mapped)) {
      return merges.merge(value, old, call);
    }
    result.put(key, mapped);
    return null;
  }
}
