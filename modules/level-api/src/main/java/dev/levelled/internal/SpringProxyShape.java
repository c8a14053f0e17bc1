package dev.levelled.internal;

import java.lang.invoke.MethodHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Spring AOP proxy, whose own fields are empty. It prints as its target where that is one fixed
 * object, and otherwise as {@code Order(<proxy>)}: asking for a lazy or scoped target creates it.
 */
final class SpringProxyShape extends Container {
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

  /** The shape for {@code type} if it is a proxy; otherwise {@code own}. */
  static Shape around(Shape own, Set<Class<?>> hierarchy, Class<?> type) {
    Class<?> advised = Hierarchy.named(hierarchy, "org.springframework.aop.framework.Advised");
    boolean proxy =
        Hierarchy.named(hierarchy, "org.springframework.aop.SpringProxy") != null
            || Hierarchy.named(hierarchy, "org.springframework.cglib.proxy.Factory") != null;
    if (!proxy) {
      return own;
    }
    Class<?> parent = type.getSuperclass();
    Shape opaque = own.isLevelled() && parent != null ? new MarkerShape(marker(parent)) : own;
    try {
      return advised == null ? opaque : new SpringProxyShape(opaque, advised);
    } catch (ReflectiveOperationException e) {
      return opaque;
    }
  }

  private static String marker(Class<?> type) {
    return ClassNames.nested(type) + "(<proxy>)";
  }

  @Override
  void render(Object proxy, Walk walk) throws Throwable {
    Object source = (Object) targetSource.invokeExact(proxy);
    Object fixed = fixedTarget(source);
    if (fixed != null) {
      walk.value(fixed);
      return;
    }
    Class<?> levelled = levelledTargetClass(source);
    if (levelled != null) {
      walk.text().append(marker(levelled));
    } else {
      own.render(proxy, walk);
    }
  }

  @Override
  boolean holdsLevelled(Object proxy, Search search) throws Throwable {
    Object source = (Object) targetSource.invokeExact(proxy);
    Object fixed = fixedTarget(source);
    if (fixed != null) {
      return search.visit(fixed);
    }
    return levelledTargetClass(source) != null
        || (own instanceof Container container
            ? container.holdsLevelled(proxy, search)
            : own.isLevelled());
  }

  private @Nullable Object fixedTarget(Object source) throws Throwable {
    return (boolean) isStatic.invokeExact(source) ? (Object) target.invokeExact(source) : null;
  }

  private @Nullable Class<?> levelledTargetClass(Object source) throws Throwable {
    Class<?> type = (Class<?>) targetClass.invokeExact(source);
    return type != null && Shapes.of(type).isLevelled() ? type : null;
  }
}
