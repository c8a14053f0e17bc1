package dev.levelled.snapshot;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the fields that hold an object's data. */
final class Fields {
  /** A logger is no data, and leads to the whole state of its back end. */
  private static final Set<String> LOGGERS = Set.of("Logger", "Log");

  private Fields() {}

  /** The fields by name, inherited ones included. A hidden one is named {@code super.name}. */
  static SortedMap<String, Field> of(Class<?> type) {
    SortedMap<String, Field> fields = new TreeMap<>();
    for (Class<?> each = type; each != null && !isJdk(each); each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && !isLogger(field)) {
          String name = field.getName();
          while (fields.containsKey(name)) {
            name = "super." + name;
          }
          fields.put(name, field);
        }
      }
    }
    return fields;
  }

  private static boolean isLogger(Field field) {
    Class<?> type = field.getType();
    return LOGGERS.contains(type.getSimpleName())
        && type.getName().matches("(java|org\\.slf4j|org\\.apache|org\\.jboss|ch\\.qos)\\..*");
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  static <T extends AccessibleObject & Member> T opened(T member) {
    if (!member.trySetAccessible()) {
      Class<?> owner = member.getDeclaringClass();
      throw new IllegalStateException(
          "The snapshot cannot reach into %s. Run the test with --add-opens %s/%s=ALL-UNNAMED."
              .formatted(owner.getName(), owner.getModule().getName(), owner.getPackageName()));
    }
    return member;
  }
}
