package dev.levelled.slf4j.internal.masking;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/**
 * Makes an exception as serialization libraries make objects. A class's own constructors may do
 * anything, so only {@code Throwable(String, Throwable)} is run.
 */
final class BareExceptions {
  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          return bareConstructor(type);
        }
      };

  private BareExceptions() {}

  static Throwable of(Class<?> type, @Nullable String message, @Nullable Throwable cause)
      throws ReflectiveOperationException {
    return (Throwable) CONSTRUCTORS.get(type).newInstance(message, cause);
  }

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
