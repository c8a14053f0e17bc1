package dev.levelled.internal;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about a class and its supertypes. Each is asked once per class. */
final class Hierarchy {
  private Hierarchy() {}

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** {@code type} and all its superclasses and interfaces. */
  static Set<Class<?>> of(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      all.add(each);
      for (Class<?> implemented : each.getInterfaces()) {
        all.addAll(of(implemented));
      }
    }
    return all;
  }

  /** Numbers each field, as {@code owner.name}, from the top of the hierarchy down. */
  static Map<String, Integer> fieldOrder(@Nullable Class<?> type) {
    if (type == null || isJdk(type)) {
      return new HashMap<>();
    }
    Map<String, Integer> order = fieldOrder(type.getSuperclass());
    try {
      for (Field field : type.getDeclaredFields()) {
        order.put(type.getName() + "." + field.getName(), order.size());
      }
    } catch (LinkageError e) {
      // The type of a field is missing, which reading the fields reports.
    }
    return order;
  }

  /** The supertype called {@code name}, for libraries that this one does not depend on. */
  static @Nullable Class<?> named(Set<Class<?>> hierarchy, String name) {
    return hierarchy.stream().filter(each -> each.getName().equals(name)).findAny().orElse(null);
  }

  /** The class whose {@code toString} with these parameters runs; null if that cannot be told. */
  static @Nullable Class<?> declarerOfToString(Class<?> type, Class<?>... parameters) {
    try {
      return type.getMethod("toString", parameters).getDeclaringClass();
    } catch (NoSuchMethodException | LinkageError e) {
      return null;
    }
  }
}
