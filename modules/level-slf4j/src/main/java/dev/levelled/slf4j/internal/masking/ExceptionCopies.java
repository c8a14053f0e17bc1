package dev.levelled.slf4j.internal.masking;

import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes an exception of the original's own class with a masked message. Many layouts print {@code
 * getClass()}, as in {@code error.type}, and alerts depend on that.
 *
 * <p>The class's constructors may do anything, so none is run. The copy is made as serialization
 * libraries make objects, and is used only if it then answers exactly as it should.
 */
final class ExceptionCopies {
  private static final ClassValue<Constructor<?>> BARE_CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          return bareConstructor(type);
        }
      };

  private ExceptionCopies() {}

  /** Returns null if the class cannot be copied. The copy has no suppressed exceptions yet. */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable Throwable ofSameClass(
      Throwable original, ExceptionText masked, @Nullable Throwable cause, Masker masker) {
    Class<?> type = original.getClass();
    try {
      if (type.getMethod("printStackTrace", PrintWriter.class).getDeclaringClass()
          != Throwable.class) {
        return null; // There is no telling what it would print.
      }
      Throwable copy = (Throwable) BARE_CONSTRUCTORS.get(type).newInstance(masked.message(), cause);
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

  /** A constructor for {@code type} that runs only {@code Throwable(String, Throwable)}. */
  private static Constructor<?> bareConstructor(Class<?> type) {
    try {
      // It is in the module jdk.unsupported, which a small run-time image may lack.
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      return (Constructor<?>)
          factory
              .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
              .invoke(
                  factory.getMethod("getReflectionFactory").invoke(null),
                  type,
                  Throwable.class.getConstructor(String.class, Throwable.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
