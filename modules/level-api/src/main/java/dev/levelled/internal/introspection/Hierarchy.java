package dev.levelled.internal.introspection;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about a class and its supertypes. Each is asked once per class. */
public final class Hierarchy {
  private Hierarchy() {}

  /** Whether the JDK's own class loaders defined {@code type}. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** {@code type} and all its superclasses and interfaces. */
  public static Set<Class<?>> of(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      all.add(each);
      for (Class<?> implemented : each.getInterfaces()) {
        all.addAll(of(implemented));
      }
    }
    return all;
  }

  /** {@code type} and its superclasses, nearest first, up to the first that is the JDK's. */
  public static List<Class<?>> ownClasses(Class<?> type) {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> each = type; each != null && !isJdk(each); each = each.getSuperclass()) {
      classes.add(each);
    }
    return classes;
  }

  /** {@code type} and those of its superclasses and interfaces that are not the JDK's. */
  static List<Class<?>> ownTypes(Class<?> type) {
    List<Class<?>> types = new ArrayList<>(of(type));
    types.removeIf(Hierarchy::isJdk);
    return types;
  }

  /** The instance fields that {@code type} declares; none if the type of one is missing. */
  public static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    try {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    } catch (LinkageError e) {
      // A member that is then read reports it.
    }
    return fields;
  }

  /** The supertype called {@code name}, for libraries that this one does not depend on. */
  public static @Nullable Class<?> named(Set<Class<?>> hierarchy, String name) {
    for (Class<?> each : hierarchy) {
      if (each.getName().equals(name)) {
        return each;
      }
    }
    return null;
  }

  /** The class whose public method of this signature runs; null if there is none to be found. */
  public static @Nullable Class<?> declarer(Class<?> type, String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters).getDeclaringClass();
    } catch (NoSuchMethodException | LinkageError e) {
      return null;
    }
  }
}
