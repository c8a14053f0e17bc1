package dev.levelled.mapper.internal.dozer;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.Members;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;

/** Reflection on Dozer's classes. A missing member means a version that we do not know. */
final class PrivateMembers {
  private PrivateMembers() {}

  static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw unsupported(e);
    }
  }

  static MethodHandle method(Class<?> owner, String name, MethodType signature) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVirtual(owner, name, signature);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** The value of a field that is never null. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As Dozer declares the field.
  static <T> T read(Field field, Object owner) {
    return (T) requireNonNull(Members.get(field, owner));
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException(
        "mapper-converters needs dozer-core 7.0.0, and another version is on the class path",
        cause);
  }
}
