package dev.levelled.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.walk.Walk;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * A view that writes by the method handle that {@link ViewCompiler} has made for it.
 *
 * <p>The JIT inlines a handle only if it is a constant. So this class is a template, which is never
 * instantiated itself: each handle gets a hidden copy of it, and is that copy's constant.
 */
final class CompiledView extends MemberView {
  /** Of type {@code (Object, Walk) void}. It is null in the template. */
  private static final MethodHandle HANDLE = classData();

  CompiledView(ObjectShape shape, Walk walk) {
    super(shape, walk);
  }

  /** The view of {@code shape} for {@code walk} that writes by {@code handle}. */
  static MemberView of(ObjectShape shape, Walk walk, MethodHandle handle)
      throws ReflectiveOperationException, IOException {
    String file = CompiledView.class.getSimpleName() + ".class";
    try (InputStream template = requireNonNull(CompiledView.class.getResourceAsStream(file))) {
      return (MemberView)
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(
                  template.readAllBytes(), handle, /* initialize= */ true)
              .lookupClass()
              .getDeclaredConstructor(ObjectShape.class, Walk.class)
              .newInstance(shape, walk);
    }
  }

  @Override
  void write(Object value, Walk walk) throws Throwable {
    HANDLE.invokeExact(value, walk);
  }

  private static MethodHandle classData() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class may not read its own data", e);
    }
  }
}
