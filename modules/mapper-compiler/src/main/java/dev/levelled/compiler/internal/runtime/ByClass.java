package dev.levelled.compiler.internal.runtime;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cache per class that is fastest for the first class it meets, usually the only one. */
public final class ByClass<V> {
  private record First<V>(Class<?> key, V value) {}

  private final Function<Class<?>, V> compute;
  private final Map<Class<?>, V> all = new ConcurrentHashMap<>(2);

  // Not volatile: the record's fields are final, and a thread that misses it asks the map.
  private @Nullable First<V> first;

  /** The function may run twice for a class when threads race; one result is kept. */
  public ByClass(Function<Class<?>, V> compute) {
    this.compute = compute;
  }

  public V get(Class<?> key) {
    First<V> known = first;
    return known != null && known.key == key ? known.value : lookUp(key);
  }

  private V lookUp(Class<?> key) {
    V value = all.get(key);
    if (value == null) {
      V computed = compute.apply(key);
      value = Objects.requireNonNullElse(all.putIfAbsent(key, computed), computed);
      if (first == null) {
        first = new First<>(key, value);
      }
    }
    return value;
  }
}
