package dev.levelled.mapper.internal.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one value for each class, such as the step for each class of value that a field has met. A
 * field nearly always meets one class or a few, so the first eight are kept in a short list and
 * only the others in a map. Two threads may make the same value, which does no harm.
 */
abstract class ClassCache<T> {
  private static final int MOST_CHAINED = 8;

  private record Link<T>(Class<?> type, T value, @Nullable Link<T> next) {}

  private @Nullable Link<T> newest;
  private volatile @Nullable Map<Class<?>, T> others;

  /** Makes what the class needs. If it throws, it is asked again the next time. */
  abstract T make(Class<?> type);

  final T get(Class<?> type) {
    for (Link<T> link = newest; link != null; link = link.next()) {
      if (link.type() == type) {
        return link.value();
      }
    }
    return add(type);
  }

  private T add(Class<?> type) {
    Map<Class<?>, T> map = others;
    T value = map == null ? null : map.get(type);
    if (value != null) {
      return value;
    }
    value = make(type);
    if (map != null) {
      map.put(type, value);
    } else {
      newest = new Link<>(type, value, newest);
      if (firstClasses().size() >= MOST_CHAINED) {
        others = new ConcurrentHashMap<>();
      }
    }
    return value;
  }

  /** The first classes that were met, the newest first. */
  final List<Class<?>> firstClasses() {
    List<Class<?>> types = new ArrayList<>();
    for (Link<T> link = newest; link != null; link = link.next()) {
      types.add(link.type());
    }
    return types;
  }
}
