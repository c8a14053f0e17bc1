package dev.levelled.compiler.internal.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cache per map-id that is fastest for none. */
final class ByMapId<V> {
  private record Box<V>(V value) {}

  private final Function<@Nullable String, V> compute;
  private final Map<String, V> withId = new ConcurrentHashMap<>(2);

  // Not volatile: the record's field is final, and a thread that misses it computes again.
  private @Nullable Box<V> withoutId;

  ByMapId(Function<@Nullable String, V> compute) {
    this.compute = compute;
  }

  V get(@Nullable String mapId) {
    Box<V> known = withoutId;
    return mapId == null && known != null ? known.value : lookUp(mapId);
  }

  private V lookUp(@Nullable String mapId) {
    V value = mapId == null ? null : withId.get(mapId);
    if (value == null) {
      value = compute.apply(mapId);
      if (mapId == null) {
        withoutId = new Box<>(value);
      } else {
        withId.put(mapId, value);
      }
    }
    return value;
  }
}
