package dev.levelled.snapshot;

import static java.util.Comparator.comparing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a mapper's result into values by path; a null has no entry. It leaves out what two correct
 * mappers may do differently: the class of a collection, the order of a set or map, and whether two
 * fields share one object.
 */
final class ResultReader {
  static final String VARIES = "(varies)";

  private final Set<String> varying;

  /** The objects on the way to the current value, with their paths. */
  private final IdentityHashMap<Object, String> open = new IdentityHashMap<>();

  /** Of a value at one of the given paths, the reader says only that it is there. */
  ResultReader(Set<String> varying) {
    this.varying = varying;
  }

  SortedMap<String, String> read(String path, @Nullable Object value) {
    SortedMap<String, String> values = new TreeMap<>();
    if (value == null) {
      return values;
    }
    if (varying.contains(FieldPaths.withoutIndexes(path))) {
      values.put(path, VARIES);
    } else if (open.containsKey(value)) {
      values.put(path, "back to " + FieldPaths.withoutIndexes(open.get(value)));
    } else {
      open.put(value, path);
      values.put(path, describe(path, value, values));
      open.remove(value);
    }
    return values;
  }

  /** Returns the value's own text, and adds the values inside it to the map. */
  private String describe(String path, Object value, Map<String, String> inside) {
    if (value instanceof Optional<?> optional) {
      return sequence("optional", path, optional.stream().toList(), inside);
    } else if (value instanceof Set<?> set) {
      return sequence("set", path, sorted(FieldPaths.element(path, 0), set), inside);
    } else if (value instanceof Collection<?> collection) {
      return sequence("list", path, new ArrayList<>(collection), inside);
    } else if (value.getClass().isArray()) {
      IntStream indexes = IntStream.range(0, Array.getLength(value));
      return sequence("array", path, indexes.mapToObj(i -> Array.get(value, i)).toList(), inside);
    } else if (value instanceof Map<?, ?> map) {
      return entries(path, map, inside);
    }
    String single = ValueText.of(value);
    if (single != null) {
      return single;
    }
    Fields.of(value.getClass())
        .forEach(
            (name, field) -> inside.putAll(read(FieldPaths.field(path, name), get(field, value))));
    return ValueText.nameOf(value.getClass());
  }

  private String sequence(String kind, String path, List<?> elements, Map<String, String> inside) {
    for (int i = 0; i < elements.size(); i++) {
      inside.putAll(read(FieldPaths.element(path, i), elements.get(i)));
    }
    return kind + " of " + elements.size();
  }

  /** Keys are part of the map's own text, so that a map with generated keys counts as varying. */
  private String entries(String path, Map<?, ?> map, Map<String, String> inside) {
    SortedMap<String, @Nullable Object> byKey = new TreeMap<>();
    map.forEach(
        (key, value) -> {
          SortedMap<String, String> parts = read(FieldPaths.ROOT, key);
          String text =
              parts.size() > 1 ? parts.toString() : parts.getOrDefault(FieldPaths.ROOT, "null");
          while (byKey.containsKey(text)) {
            text += "'";
          }
          byKey.put(text, value);
        });
    byKey.forEach((key, value) -> inside.putAll(read(FieldPaths.entry(path, key), value)));
    return "map with keys " + byKey.keySet();
  }

  private List<?> sorted(String path, Set<?> set) {
    record Element(@Nullable Object value, String text) {}
    return set.stream()
        .map(value -> new Element(value, read(path, value).toString()))
        .sorted(comparing(Element::text))
        .map(Element::value)
        .toList();
  }

  private static @Nullable Object get(Field field, Object bean) {
    try {
      return Fields.opened(field).get(bean);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " has been opened, and yet cannot be read.", e);
    }
  }
}
