package dev.levelled.mapper.internal.execution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one value for each class, such as the step for each class of value that a field has met. A
 * field nearly always meets one class or a few, so the first eight are kept in a short list and
 * only the others in a map. Two threads may make the same value, which does no harm.
 */
public abstract class ClassCache<T> {
  private static final int MOST_CHAINED = 8;

  private record Link<T>(Class<?> type, T value, @Nullable Link<T> next) {
    int length() {
      return next == null ? 1 : 1 + next.length();
    }

    Class<?> oldestType() {
      return next == null ? type : next.oldestType();
    }
  }

  private @Nullable Link<T> newest;
  private volatile @Nullable Map<Class<?>, T> others;

  ClassCache() {}

  /** Makes what the class needs. If it throws, it is asked again the next time. */
  abstract T make(Class<?> type);

  public final T get(Class<?> type) {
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
      Link<T> link = new Link<>(type, value, newest);
      newest = link;
      if (link.length() >= MOST_CHAINED) {
        others = new ConcurrentHashMap<>();
      }
    }
    return value;
  }

  /** The first class that was met; null if none has been. */
  public final @Nullable Class<?> firstClass() {
    Link<T> link = newest;
    return link == null ? null : link.oldestType();
  }
}
