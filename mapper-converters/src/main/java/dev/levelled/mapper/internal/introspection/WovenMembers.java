package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;

/** What Hibernate's bytecode enhancement and EclipseLink's weaving add to an entity's class. */
public final class WovenMembers {
  private static final List<String> READERS = List.of("$$_hibernate_read_", "_persistence_get_");
  private static final List<String> WRITERS = List.of("$$_hibernate_write_", "_persistence_set_");

  private WovenMembers() {}

  /** Whether a field of that name is the provider's own, and no part of the entity's state. */
  public static boolean isProvidersField(String name) {
    return name.startsWith("$$_hibernate_")
        || name.startsWith("_persistence_")
        || name.equals("serialVersionUID"); // EclipseLink adds one.
  }

  /** The provider's method that loads a lazy field before it reads it; or else the field itself. */
  public static Member reader(Field field) {
    return accessor(field, READERS);
  }

  /** The provider's method that notes a change to the field; or else the field itself. */
  public static Member writer(Field field) {
    return accessor(field, WRITERS);
  }

  private static Member accessor(Field field, List<String> prefixes) {
    for (Method method : field.getDeclaringClass().getDeclaredMethods()) {
      for (String prefix : prefixes) {
        if (method.getName().equals(prefix + field.getName()) && method.trySetAccessible()) {
          return method;
        }
      }
    }
    return field;
  }
}
