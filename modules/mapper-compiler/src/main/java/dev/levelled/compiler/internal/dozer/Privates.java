package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.MappingException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reflection on Dozer's classes. A missing member means a Dozer that we do not know. */
final class Privates {
  private Privates() {}

  static Field field(Class<?> owner, String name) {
    try {
      return opened(owner.getDeclaredField(name));
    } catch (NoSuchFieldException e) {
      throw unknown(owner, name);
    }
  }

  static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return opened(owner.getDeclaredMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      throw unknown(owner, name);
    }
  }

  /**
   * For a method whose failures reach the application. On JDK 25, reflection takes some of its null
   * pointer exceptions for a wrong argument, and throws another class.
   */
  static MethodHandle handle(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return MethodHandles.lookup().unreflect(method(owner, name, parameters));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As Dozer declares the field.
  static <T> T read(Field field, @Nullable Object owner) {
    try {
      return (T) field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static void write(Field field, Object owner, Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Calls the method, and lets what it throws pass as if it had been called directly. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As Dozer declares the method.
  static <T> T call(Method method, Object owner, @Nullable Object... arguments) {
    try {
      return (T) method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new MappingException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <T extends AccessibleObject> T opened(T member) {
    NotCompilable.when(!member.trySetAccessible(), "Dozer's classes are closed to reflection");
    return member;
  }

  private static NotCompilable unknown(Class<?> owner, String name) {
    return new NotCompilable(
        "this Dozer has no " + owner.getSimpleName() + "." + name + "; use dozer-core 7.0.0");
  }
}
