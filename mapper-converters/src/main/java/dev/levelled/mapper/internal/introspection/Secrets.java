package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;

/** Finds {@code @Secret}. It goes by the annotation's name, as mapping needs no logging module. */
public final class Secrets {
  private static final String SECRET = "dev.levelled.Secret";

  private Secrets() {}

  /** Whether the property's field, its getter or the class of its values is annotated. */
  public static boolean isSecret(Class<?> owner, String name) {
    Property property = BeanType.of(owner).property(name);
    if (property != null
        && (isAnnotated(Types.raw(property.readType()))
            || (property.getter() != null && isAnnotated(property.getter())))) {
      return true;
    }
    String fieldName = property == null ? name : property.fieldName();
    return BeanType.instanceFields(owner).stream()
        .anyMatch(field -> field.getName().equals(fieldName) && isAnnotated(field));
  }

  /** Whether the class is secret or has a secret field, which its text may then show. */
  public static boolean holdsSecret(Class<?> type) {
    return isAnnotated(type)
        || BeanType.instanceFields(type).stream()
            .anyMatch(field -> isAnnotated(field) || isAnnotated(field.getType()));
  }

  private static boolean isAnnotated(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getName().equals(SECRET));
  }
}
