package dev.levelled.mapper.internal.introspection;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/** What can be told of a Kotlin class by reflection, without Kotlin's metadata library. */
public final class KotlinClasses {
  /** The type of the last parameter of each constructor that the Kotlin compiler adds. */
  static final String MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";

  private KotlinClasses() {}

  public static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  /** The static field that holds the only instance of an {@code object}; null for other classes. */
  public static @Nullable Field instanceField(Class<?> type) {
    Class<?> outer =
        isKotlin(type) ? Objects.requireNonNullElse(type.getEnclosingClass(), type) : null;
    if (outer == null) {
      return null;
    }
    // A companion object is held by the class around it, under its own name.
    Field own = heldIn(type, "INSTANCE", type);
    return own != null ? own : heldIn(outer, type.getSimpleName(), type);
  }

  private static @Nullable Field heldIn(Class<?> holder, String name, Class<?> type) {
    Field field = FieldUtils.getDeclaredField(holder, name, true);
    boolean singleton =
        field != null
            && field.getType() == type
            && Modifier.isStatic(field.getModifiers())
            && !type.isEnum()
            && Arrays.stream(type.getDeclaredConstructors())
                .allMatch(
                    each ->
                        each.isSynthetic()
                            || (Modifier.isPrivate(each.getModifiers())
                                && each.getParameterCount() == 0));
    return singleton ? field : null;
  }

  /** The creator that calls the primary constructor; null if that cannot be known. */
  static @Nullable Creator creator(Class<?> type, List<Field> fields) {
    return isKotlin(type) && hasMetadataLibrary() ? KotlinCreator.find(type, fields) : null;
  }

  /** Whether the class has default arguments that go unused, as the library is missing. */
  public static boolean hasUnknownDefaults(Class<?> type) {
    return isKotlin(type)
        && !hasMetadataLibrary()
        && Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(each -> each.toString().endsWith(",int," + MARKER + ")"));
  }

  private static boolean hasMetadataLibrary() {
    return Types.isPresent("kotlin.metadata.jvm.KotlinClassMetadata");
  }
}
