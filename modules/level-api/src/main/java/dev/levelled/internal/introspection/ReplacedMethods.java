package dev.levelled.internal.introspection;

import dev.levelled.internal.output.Warnings;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Tells whether the {@code toString()} of a running class is the one that the processor left. */
final class ReplacedMethods {
  /** By name, because the package of that annotation depends on this one. */
  private static final String MARK = "GeneratedToString";

  private ReplacedMethods() {}

  /** Warns once if the build meant to replace the method, and another tool has undone that. */
  static void check(Companion companion, Class<?> type) {
    if (companion.expectsReplacedToString() && isOriginal(type)) {
      Warnings.once(
          type,
          "The toString() of "
              + type.getName()
              + " was not replaced, so concatenation prints it unmasked. Its compiler kept the class"
              + " file in memory, as IntelliJ IDEA's does, or its companion is left from an older"
              + " build. Rebuild from clean with Maven or Gradle.");
    }
  }

  private static boolean isOriginal(Class<?> type) {
    try {
      Method method = type.getMethod("toString");
      for (Annotation annotation : method.getDeclaredAnnotations()) {
        if (annotation.annotationType().getSimpleName().equals(MARK)) {
          return false;
        }
      }
      return !Modifier.isAbstract(method.getModifiers());
    } catch (NoSuchMethodException | LinkageError e) {
      return false; // There is no telling.
    }
  }
}
