package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.util.Set;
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

  private SpringProxyShape(Shape own, Class<?> advised) throws ReflectiveOperationException {
    Class<?> source = advised.getMethod("getTargetSource").getReturnType();
    this.own = own;
    this.targetSource = Getters.publicMethod(advised, "getTargetSource", Object.class);
    this.isStatic = Getters.publicMethod(source, "isStatic", boolean.class);
    this.target = Getters.publicMethod(source, "getTarget", Object.class);
    this.targetClass = Getters.publicMethod(source, "getTargetClass", Class.class);
  }

  /**
   * The shape for {@code type} if it is a proxy, of Spring or another container; or else {@code
   * own}.
   */
  static Shape around(Shape own, Set<Class<?>> hierarchy, Class<?> type) {
    if (!OpaqueProxies.isProxy(hierarchy)) {
      return own;
    }
    Class<?> advised = Hierarchy.named(hierarchy, "org.springframework.aop.framework.Advised");
    Class<?> parent = type.getSuperclass();
    Shape opaque =
        own.isLevelled() && parent != null
            ? MarkerShape.missing(OpaqueProxies.marker(parent))
            : own;
    try {
      return advised == null ? opaque : new SpringProxyShape(opaque, advised);
    } catch (ReflectiveOperationException e) {
      return opaque;
    }
  }

  @Override
  @Nullable Object target(Object proxy) throws Throwable {
    Object source = (Object) targetSource.invokeExact(proxy);
    return (boolean) isStatic.invokeExact(source) ? (Object) target.invokeExact(source) : null;
  }

  @Override
  void write(Object proxy, Walk walk) throws Throwable {
    Object fixed = target(proxy);
    if (fixed != null) {
      Values.write(fixed, walk);
      return;
    }
    Class<?> levelled = levelledTargetClass(proxy);
    if (levelled != null) {
      walk.writer().missing(OpaqueProxies.marker(levelled));
    } else {
      own.write(proxy, walk);
    }
  }

  /** Without a fixed target there is nothing to search: reading would create one. */
  @Override
  boolean holdsLevelled(Object proxy, Search search) throws Throwable {
    Object fixed = target(proxy);
    if (fixed != null) {
      return search.visit(fixed);
    }
    return (levelledTargetClass(proxy) != null || own.isLevelled()) && search.found(proxy);
  }

  private @Nullable Class<?> levelledTargetClass(Object proxy) throws Throwable {
    Class<?> type = (Class<?>) targetClass.invokeExact((Object) targetSource.invokeExact(proxy));
    return type != null && Shapes.of(type).isLevelled() ? type : null;
  }
}
