package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** A template, which never runs itself: {@link ViewWriter#of} copies it for each handle. */
final class HandleWriter extends ViewWriter {
  private static final MethodHandle HANDLE = givenHandle();

  @Override
  void write(Object value, Walk walk) throws Throwable {
    HANDLE.invokeExact(value, walk);
  }

  private static MethodHandle givenHandle() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class may not read its own data", e);
    }
  }
}
