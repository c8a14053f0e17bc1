package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.factory.DestBeanCreator;
import dev.levelled.compiler.internal.plan.Segment;
import dev.levelled.compiler.internal.plan.ValuePlan;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Maps the values of a map, into the field's own map or a new one of the source's class. */
@SuppressWarnings("unchecked") // A field's map takes whatever its mapping makes.
public final class EntriesStep implements TargetStep {
  private static final Map<Class<?>, Supplier<Object>> COMMON =
      Map.of(
          HashMap.class,
          HashMap::new,
          LinkedHashMap.class,
          LinkedHashMap::new,
          TreeMap.class,
          TreeMap::new);

  private final boolean clears;
  private final Supplier<Object> newMap;
  private final Site values;
  private final Step dozer;

  public EntriesStep(ValuePlan.Entries plan, DestBeanCreator creator, Site values, Step dozer) {
    this.clears = plan.clears();
    this.newMap = COMMON.getOrDefault(plan.mapClass(), () -> creator.create(plan.mapClass()));
    this.values = values;
    this.dozer = dozer;
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    if (current != null && !(current instanceof Map)) {
      return dozer.map(value, current, source, target, call);
    }
    Map<Object, @Nullable Object> result =
        (Map<Object, @Nullable Object>) (current != null ? current : newMap.get());
    if (current != null && clears) {
      result.clear();
    }
    return putAll(
        ((Map<?, ?>) Objects.requireNonNull(value)).entrySet().iterator(),
        0,
        result,
        current,
        source,
        target,
        call);
  }

  private Object putAll(
      Iterator<? extends Map.Entry<?, ?>> entries,
      int start,
      Map<Object, @Nullable Object> result,
      @Nullable Object current,
      Object source,
      Object target,
      Call call) {
    for (int i = start; entries.hasNext(); i++) {
      Map.Entry<?, ?> entry = entries.next();
      Object value = entry.getValue();
      // The path gives the entry's position: its key is the application's data.
      try {
        Object mapped = values.map(value, current, source, target, call);
        if (mapped == Signal.SUSPENDED) {
          int next = i + 1;
          return call.later(
              Segment.index(i),
              late -> {
                result.put(entry.getKey(), late);
                return putAll(entries, next, result, current, source, target, call);
              });
        }
        result.put(entry.getKey(), mapped);
      } catch (Throwable failure) {
        call.failedAt(Segment.index(i));
        throw failure;
      }
    }
    return result;
  }
}
