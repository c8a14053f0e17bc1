package dev.levelled.processor.internal.flows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The secrets that a value may contain, each with the way that it came. Immutable. */
final class Secrets {
  static final Secrets NONE = new Secrets(Map.of());

  /** The key of a value in a map or array, where that key is not a constant. */
  private static final Object SOME_KEY = new Object();

  /** A secret, and the key or index that it is stored under if the value is a map or an array. */
  private record Place(Origin origin, @Nullable Object key) {}

  /** Only the first way to a place is kept, so that following a loop comes to an end. */
  private final Map<Place, List<String>> ways;

  private Secrets(Map<Place, List<String>> ways) {
    this.ways = ways;
  }

  static Secrets from(Origin origin) {
    return new Secrets(Map.of(new Place(origin, null), List.of()));
  }

  boolean isEmpty() {
    return ways.isEmpty();
  }

  boolean containsAll(Secrets other) {
    return ways.keySet().containsAll(other.ways.keySet());
  }

  Secrets and(Secrets other) {
    if (other.isEmpty() || isEmpty()) {
      return isEmpty() ? other : this;
    }
    Map<Place, List<String>> both = new LinkedHashMap<>(ways);
    other.ways.forEach(both::putIfAbsent);
    return new Secrets(both);
  }

  /** These secrets, after one more step on their way. */
  Secrets via(String step) {
    if (isEmpty()) {
      return this;
    }
    Map<Place, List<String>> longer = new LinkedHashMap<>(ways);
    longer.replaceAll(
        (place, way) -> Stream.concat(way.stream(), Stream.of(step)).distinct().toList());
    return new Secrets(longer);
  }

  /** These secrets as part of a map or array. A null key is one that is not a constant. */
  Secrets storedUnder(@Nullable Object key) {
    return select(stored -> true, stored -> key == null ? SOME_KEY : key);
  }

  /** What a map or array may give for {@code key}, which is null if it is not a constant. */
  Secrets at(@Nullable Object key) {
    return select(
        stored -> key == null || stored == null || stored.equals(SOME_KEY) || stored.equals(key),
        stored -> null);
  }

  /** What is left in a map or array once the entry for a constant key has gone. */
  Secrets without(@Nullable Object key) {
    return select(stored -> key == null || !key.equals(stored), stored -> stored);
  }

  /** What a map has in its keys. */
  Secrets keys() {
    return select(stored -> stored == null, stored -> null);
  }

  /** The steps that each secret took. */
  Map<Origin, List<String>> ways() {
    Map<Origin, List<String>> byOrigin = new LinkedHashMap<>();
    ways.forEach((place, way) -> byOrigin.putIfAbsent(place.origin, way));
    return byOrigin;
  }

  private Secrets select(Predicate<@Nullable Object> kept, UnaryOperator<@Nullable Object> newKey) {
    if (isEmpty()) {
      return this;
    }
    Map<Place, List<String>> selected = new LinkedHashMap<>();
    ways.forEach(
        (place, way) -> {
          if (kept.test(place.key)) {
            selected.putIfAbsent(new Place(place.origin, newKey.apply(place.key)), way);
          }
        });
    return new Secrets(selected);
  }
}
