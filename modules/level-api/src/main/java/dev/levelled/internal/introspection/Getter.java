package dev.levelled.internal.introspection;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Reads one member of an object. */
public interface Getter {
  /** What a getter returns for a lazy member that reading would load. */
  enum Unloaded {
    VALUE
  }

  /** Returns the member's value, boxed. */
  @Nullable Object get(Object owner) throws Throwable;

  /** The type that {@link #handle} returns. */
  default Class<?> type() {
    return Object.class;
  }

  /** Whether reading runs code, which may fail. */
  default boolean mayThrow() {
    return true;
  }

  /** A handle that takes an {@code Object} and does what {@link #get} does, without boxing. */
  default MethodHandle handle() throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .findVirtual(Getter.class, "get", methodType(Object.class, Object.class))
        .bindTo(this);
  }
}
