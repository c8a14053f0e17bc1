package dev.levelled.compiler.differential;

import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds heap pollution: values in collections and maps that do not fit their declared types. */
final class DeclaredTypes {
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private DeclaredTypes() {}

  /** How many such values can be reached from the object. */
  static int violationsIn(Object root) {
    return new DeclaredTypes().count(root, Object.class);
  }

  private int count(Object value, Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (value == null) {
      return 0;
    }
    if (raw instanceof Class<?> declared
        && !declared.isPrimitive()
        && !declared.isInstance(value)) {
      return 1;
    }
    if (value instanceof Map<?, ?> map) {
      return countAll(map.keySet(), argument(type, 0)) + countAll(map.values(), argument(type, 1));
    }
    if (value instanceof Collection<?> elements) {
      return countAll(elements, argument(type, 0));
    }
    if (value instanceof Optional<?> optional) {
      return count(optional.orElse(null), argument(type, 0));
    }
    if (value instanceof Object[] elements) {
      return countAll(Arrays.asList(elements), Object.class);
    }
    int found = 0;
    if (visited.add(value)) {
      for (Field field : Snapshot.fieldsOf(value.getClass())) {
        found += count(Snapshot.read(field, value), field.getGenericType());
      }
    }
    return found;
  }

  private int countAll(Collection<?> values, Type type) {
    return values.stream().mapToInt(value -> count(value, type)).sum();
  }

  private static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
