package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** Writes a view of an object, or a part of one. */
abstract class ViewWriter {
  abstract void write(Object value, Walk walk) throws Throwable;

  /**
   * A writer that calls {@code handle}, of type {@code (Object, Walk) void}. A handle in an
   * ordinary field is slow to call, so each gets a class of its own, in which it is a constant.
   */
  static ViewWriter of(MethodHandle handle) throws ReflectiveOperationException {
    Class<?> copy =
        MethodHandles.lookup()
            .defineHiddenClassWithClassData(templateBytes(), handle, /* initialize= */ true)
            .lookupClass();
    return (ViewWriter) copy.getDeclaredConstructor().newInstance();
  }

  private static byte[] templateBytes() throws ClassNotFoundException {
    String name = HandleWriter.class.getSimpleName();
    try (InputStream in = ViewWriter.class.getResourceAsStream(name + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
