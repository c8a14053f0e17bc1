package dev.levelled.slf4j.internal.masking;

import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the masked copy of one exception. Many layouts print {@code getClass()}, as in {@code
 * error.type}, and alerts depend on that. So the copy is of the original's class if that can be
 * made to show the masked message, and otherwise a stand-in of the same name.
 */
final class ExceptionCopies {
  private ExceptionCopies() {}

  /** The copy has the original's frames, but no suppressed exceptions yet. */
  static Throwable of(
      Throwable original, ExceptionText masked, @Nullable Throwable cause, Masker masker) {
    Throwable copy = withPlainFields(original, masked, cause, masker);
    if (copy == null && original.getClass().getName().startsWith("java.")) {
      copy = JdkExceptionCopies.of(original, masked, cause, masker); // No stand-in may be so named.
    }
    if (copy == null) {
      copy = ExceptionStandIn.of(original, masked, cause);
    }
    copy.setStackTrace(original.getStackTrace());
    return copy;
  }

  /** Returns null unless the copy answers exactly as it should. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Throwable withPlainFields(
      Throwable original, ExceptionText masked, @Nullable Throwable cause, Masker masker) {
    Class<?> type = original.getClass();
    try {
      if (type.getMethod("printStackTrace", PrintWriter.class).getDeclaringClass()
          != Throwable.class) {
        return null; // There is no telling what it would print.
      }
      Throwable copy = BareExceptions.of(type, masked.message(), cause);
      copyPlainFields(original, copy, masker);
      copy.setStackTrace(original.getStackTrace());
      // Back ends call these two, which may throw for want of the fields that were not copied.
      var unused = copy.hashCode() + copy.toString();
      boolean faithful =
          ExceptionText.of(copy).equals(masked)
              && copy.getCause() == cause
              && Arrays.equals(copy.getStackTrace(), original.getStackTrace());
      return faithful ? copy : null;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  /** Copies numbers, constants and masked texts. Any other object might lead to the secret. */
  private static void copyPlainFields(Throwable original, Throwable copy, Masker masker)
      throws IllegalAccessException {
    for (Class<?> type = copy.getClass(); type != Throwable.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          Object value = field.get(original);
          if (value instanceof String text) {
            field.set(copy, masker.mask(field.getName(), text));
          } else if (field.getType().isPrimitive() || value instanceof Enum) {
            field.set(copy, value);
          }
        }
      }
    }
  }
}
