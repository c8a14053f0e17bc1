package dev.levelled.internal;

import java.util.LinkedHashSet;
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
