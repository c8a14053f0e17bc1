package dev.levelled.slf4j.internal.masking;

import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * Masks a value that a layout may print as text or as JSON, such as that of a key-value. A map or a
 * list stays one, so that a JSON field keeps its type. Any other object is judged by its {@code
 * toString()}, and if that holds a secret, the masked text takes the object's place.
 */
@SuppressWarnings("ReferenceEquality") // A value that comes back as itself holds no secret.
public final class MaskedValues {
  /** Containers may hold themselves. Below this depth they are judged by their text. */
  private static final int MAX_DEPTH = 64;

  /** The same goes for whatever follows this many containers in one value. */
  private static final int MAX_CONTAINERS = 10_000;

  private final Masker masker;
  private int containers;

  private MaskedValues(Masker masker) {
    this.masker = masker;
  }

  /** Returns {@code value} itself, or its masked replacement. */
  public static @Nullable Object of(@Nullable String name, @Nullable Object value, Masker masker) {
    return value instanceof String
        ? byText(name, value, masker)
        : new MaskedValues(masker).mask(name, value, 0);
  }

  /** Returns a copy of {@code pairs} with the values masked. */
  public static List<KeyValuePair> of(List<KeyValuePair> pairs, Masker masker) {
    List<KeyValuePair> masked = new ArrayList<>(pairs.size());
    for (KeyValuePair pair : pairs) {
      Object value = of(pair.key, pair.value, masker);
      masked.add(value == pair.value ? pair : new KeyValuePair(pair.key, value));
    }
    return masked;
  }

  private @Nullable Object mask(@Nullable String name, @Nullable Object value, int depth) {
    if (value == null) {
      return null;
    } else if (value instanceof String) {
      return byText(name, value, masker);
    } else if (masker.masksWhole(name, value)) {
      return KeyValues.MASK;
    } else if (!isContainer(value) || depth == MAX_DEPTH || ++containers > MAX_CONTAINERS) {
      return byText(null, value, masker);
    }
    try {
      return value instanceof Map<?, ?> map ? maskMap(map, depth) : maskList(value, depth);
    } catch (RuntimeException e) {
      return byText(null, value, masker); // Another thread is changing the container.
    }
  }

  /** Any other class of container may be lazy, or hide its contents on purpose. */
  private static boolean isContainer(Object value) {
    return value instanceof Object[]
        || Snapshots.isStructured(value)
        || ((value instanceof Map || value instanceof Collection)
            && value.getClass().getName().startsWith("java.util."));
  }

  private Object maskMap(Map<?, ?> map, int depth) {
    String text = maskedSnapshotText(map);
    Map<String, @Nullable Object> copy =
        text == null ? new LinkedHashMap<>() : Snapshots.mapPrintedAs(text);
    boolean changed = text != null && !text.equals(map.toString());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = KeyValues.plainText(entry.getKey());
      String maskedKey = masker.mask(key);
      Object value = entry.getValue();
      Object masked = mask(key, value, depth + 1);
      copy.put(maskedKey, masked);
      changed |= masked != value || !maskedKey.equals(key);
    }
    return changed ? copy : map;
  }

  private Object maskList(Object list, int depth) {
    String text = maskedSnapshotText(list);
    List<@Nullable Object> copy = text == null ? new ArrayList<>() : Snapshots.listPrintedAs(text);
    boolean changed = text != null && !text.equals(list.toString());
    Collection<?> elements =
        list instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) list;
    for (Object element : elements) {
      Object masked = mask(null, element, depth + 1);
      copy.add(masked);
      changed |= masked != element;
    }
    if (changed) {
      return list instanceof Object[] ? copy.toArray() : copy;
    }
    // A name may stand in one element and its value in the next, as in a command line.
    return text == null && !(list instanceof Object[]) ? byText(null, list, masker) : list;
  }

  /** A snapshot has a text of its own beside its members. Null for any other container. */
  private @Nullable String maskedSnapshotText(Object container) {
    return Snapshots.isStructured(container) ? masker.mask(container.toString()) : null;
  }

  private static Object byText(@Nullable String name, Object value, Masker masker) {
    String text = KeyValues.plainText(value);
    String masked = text == null ? null : masker.mask(name, text);
    return masked == null || masked.equals(text) ? value : masked;
  }
}
