package dev.levelled.mapper.internal.execution;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the JDK make for a getter, setter or constructor what {@code Order::getId} would compile to.
 * That is a direct call, and it warms up far sooner than a method handle. The JDK refuses for a
 * class in another module or class loader than ours, which is then left to reflection.
 */
final class AccessorLambdas {
  /** A lambda's class lives as long as the bean's class, so all mappers share it. */
  private static final ClassValue<Map<Executable, Optional<Object>>> MADE =
      new ClassValue<>() {
        @Override
        protected Map<Executable, Optional<Object>> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  private AccessorLambdas() {}

  /** Null for no getter, for a field, and where the JDK refuses. */
  @SuppressWarnings("unchecked") // A method without parameters is made into a Function.
  static @Nullable Function<Object, @Nullable Object> getter(@Nullable Member getter) {
    return (Function<Object, @Nullable Object>) of(getter);
  }

  @SuppressWarnings("unchecked") // A method with one parameter is made into a BiConsumer.
  static @Nullable BiConsumer<Object, @Nullable Object> setter(@Nullable Member setter) {
    return (BiConsumer<Object, @Nullable Object>) of(setter);
  }

  @SuppressWarnings("unchecked") // A constructor without parameters is made into a Supplier.
  static @Nullable Supplier<Object> constructor(@Nullable Constructor<?> constructor) {
    return (Supplier<Object>) of(constructor);
  }

  private static @Nullable Object of(@Nullable Member member) {
    return member instanceof Executable code && !Modifier.isStatic(code.getModifiers())
        ? MADE.get(code.getDeclaringClass())
            .computeIfAbsent(code, AccessorLambdas::make)
            .orElse(null)
        : null;
  }

  private static Optional<Object> make(Executable code) {
    try {
      MethodHandles.Lookup lookup =
          MethodHandles.privateLookupIn(code.getDeclaringClass(), MethodHandles.lookup());
      if (code instanceof Constructor<?> constructor) {
        return lambda(
            lookup, lookup.unreflectConstructor(constructor), Supplier.class, "get", Object.class);
      }
      MethodHandle method = lookup.unreflect((Method) code);
      return code.getParameterCount() == 0
          ? lambda(lookup, method, Function.class, "apply", Object.class)
          : lambda(lookup, method, BiConsumer.class, "accept", void.class);
    } catch (Throwable refused) {
      return Optional.empty();
    }
  }

  private static Optional<Object> lambda(
      MethodHandles.Lookup lookup, MethodHandle code, Class<?> type, String name, Class<?> result)
      throws Throwable {
    MethodType boxed = code.type().wrap().changeReturnType(result);
    return Optional.of(
        LambdaMetafactory.metafactory(
                lookup, name, MethodType.methodType(type), boxed.erase(), code, boxed)
            .getTarget()
            .invoke());
  }
}
