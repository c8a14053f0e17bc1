package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A Spring AOP proxy. It prints as its target where that is one fixed object, and otherwise as
 * {@code Order(<proxy>)}: asking for a lazy or scoped target creates it.
 */
final class SpringProxyShape extends ProxyShape {
  private final Shape own;
  private final MethodHandle targetSource;
  private final MethodHandle isStatic;
  private final MethodHandle target;
  private final MethodHandle targetClass;

  /** {@code own} is for a proxy that has neither a fixed target nor a levelled target class. */
  SpringProxyShape(Shape own, Class<?> advised) throws ReflectiveOperationException {
    Class<?> source = advised.getMethod("getTargetSource").getReturnType();
    this.own = own;
    this.targetSource = Getters.publicMethod(advised, "getTargetSource", Object.class);
    this.isStatic = Getters.publicMethod(source, "isStatic", boolean.class);
    this.target = Getters.publicMethod(source, "getTarget", Object.class);
    this.targetClass = Getters.publicMethod(source, "getTargetClass", Class.class);
  }

  @Override
  @Nullable Object target(Object proxy) throws Throwable {
    Object source = (Object) targetSource.invokeExact(proxy);
    return (boolean) isStatic.invokeExact(source) ? (Object) target.invokeExact(source) : null;
  }

  @Override
  Shape withoutTarget(Object proxy) throws Throwable {
    Class<?> type = (Class<?>) targetClass.invokeExact((Object) targetSource.invokeExact(proxy));
    return type != null && Shapes.of(type).isLevelled() ? MarkerShape.proxyOf(type) : own;
  }
}
