package dev.levelled.internal.shape;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Copies the first elements of a synchronized container. Its iterator takes no lock, but {@code
 * forEach} takes the one that {@code toString()} does. No user code runs meanwhile and no second
 * lock is taken, so this cannot add a deadlock.
 */
final class Snapshots {
  /** The wrappers pass {@code forEach} on, and any of them may be around a synchronized one. */
  private static final List<String> WRAPPERS =
      List.of(
          "java.util.Collections$Synchronized",
          "java.util.Collections$Unmodifiable",
          "java.util.Collections$Checked",
          "java.util.Collections$SetFromMap",
          "com.google.common.collect.Synchronized$");

  /** Ends {@code forEach} early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  private Snapshots() {}

  /** Whether {@code type} may be guarded by a lock. */
  static boolean areNeededFor(Class<?> type) {
    for (String wrapper : WRAPPERS) {
      if (type.getName().startsWith(wrapper)) {
        return true;
      }
    }
    return Vector.class.isAssignableFrom(type) || Hashtable.class.isAssignableFrom(type);
  }

  /** The first {@code limit} elements, and one more if there is one. */
  static List<@Nullable Object> of(Collection<?> collection, int limit) {
    List<@Nullable Object> copy = new ArrayList<>();
    try {
      collection.forEach(element -> add(element, copy, limit));
    } catch (Enough expected) {
      // The copy is complete.
    }
    return copy;
  }

  /** The same for the entries of a map. */
  static List<Map.Entry<?, ?>> of(Map<?, ?> map, int limit) {
    List<Map.Entry<?, ?>> copy = new ArrayList<>();
    try {
      map.entrySet().forEach(entry -> add(new AbstractMap.SimpleEntry<>(entry), copy, limit));
    } catch (Enough expected) {
      // The copy is complete.
    }
    return copy;
  }

  private static <T extends @Nullable Object> void add(T element, List<T> copy, int limit) {
    copy.add(element);
    if (copy.size() > limit) {
      throw new Enough();
    }
  }
}
