package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.MappingException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Uses methods, fields and constructors by reflection. Failures look as they do in Dozer. */
public final class Members {
  private static final Object[] NO_ARGUMENTS = {};

  private Members() {}

  /** The class that a getter returns, or a field holds. */
  public static Class<?> readClass(Member getter) {
    return getter instanceof Method method ? method.getReturnType() : ((Field) getter).getType();
  }

  /** The class that a setter takes, or a field holds. */
  public static Class<?> writeClass(Member setter) {
    return setter instanceof Method method
        ? method.getParameterTypes()[0]
        : ((Field) setter).getType();
  }

  /** Calls a getter, or reads a field. */
  public static @Nullable Object get(Member getter, Object owner) {
    try {
      return getter instanceof Method method
          ? call(method, owner, NO_ARGUMENTS)
          : ((Field) getter).get(owner);
    } catch (IllegalAccessException e) {
      throw new MappingException(e);
    }
  }

  /** Calls a setter, or assigns a field. */
  public static void set(Member setter, Object owner, @Nullable Object value) {
    try {
      if (setter instanceof Method method) {
        call(method, owner, new @Nullable Object[] {value});
      } else {
        ((Field) setter).set(owner, value);
      }
    } catch (IllegalAccessException e) {
      throw new MappingException(e);
    }
  }

  public static @Nullable Object call(Method method, Object owner, @Nullable Object[] arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      throw new MappingException(e);
    } catch (IllegalAccessException e) {
      throw new MappingException(e);
    } catch (IllegalArgumentException mismatch) {
      // The JDK words this one way for a method's first calls, and another for later ones.
      throw new IncompatibleValueException(
          Types.name(method.getDeclaringClass())
              + "."
              + method.getName()
              + " does not take "
              + Arrays.stream(arguments)
                  .map(each -> each == null ? "null" : Types.name(each.getClass()))
                  .collect(Collectors.joining(", ", "(", ")"))
              + ". Correct the field's hint, or give it a converter.");
    }
  }

  public static Object construct(Constructor<?> constructor) {
    try {
      return constructor.newInstance(NO_ARGUMENTS);
    } catch (ReflectiveOperationException e) {
      throw new MappingException(e);
    }
  }
}
