package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A Hibernate proxy, which prints as its entity once something else has loaded that. */
final class HibernateProxyShape extends ProxyShape {
  private final MethodHandle initializer;
  private final MethodHandle isUninitialized;
  private final MethodHandle implementation;

  HibernateProxyShape(Class<?> proxy) throws ReflectiveOperationException {
    Class<?> lazy = proxy.getMethod("getHibernateLazyInitializer").getReturnType();
    initializer = Getters.publicMethod(proxy, "getHibernateLazyInitializer", Object.class);
    isUninitialized = Getters.publicMethod(lazy, "isUninitialized", boolean.class);
    implementation = Getters.publicMethod(lazy, "getImplementation", Object.class);
  }

  @Override
  @Nullable Object target(Object proxy) throws Throwable {
    Object lazy = (Object) initializer.invokeExact(proxy);
    return (boolean) isUninitialized.invokeExact(lazy)
        ? null
        : (Object) implementation.invokeExact(lazy);
  }

  @Override
  Shape withoutTarget(Object proxy) {
    return MarkerShape.NOT_LOADED;
  }
}
