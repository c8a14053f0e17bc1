package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Hierarchy;
import java.util.List;
import java.util.Set;

/**
 * Recognises the proxies of Spring, CDI and the like, which extend a bean's class and pass every
 * call on. Their own fields are empty, and asking for the target may create it, so a proxy of a
 * levelled class prints as {@code Order(<proxy>)} unless Spring can name a fixed target.
 */
final class BeanProxies {
  /** Interfaces that only such proxies have. An intercepted subclass is the bean itself. */
  private static final List<String> MARKS =
      List.of(
          "io.micronaut.aop.InterceptedProxy",
          "io.quarkus.arc.ClientProxy",
          "org.apache.webbeans.proxy.OwbInterceptorProxy",
          "org.apache.webbeans.proxy.OwbNormalScopeProxy",
          "org.jboss.weld.proxy.WeldClientProxy",
          "org.springframework.aop.SpringProxy",
          "org.springframework.cglib.proxy.Factory");

  private BeanProxies() {}

  /** The shape for {@code type} if it is a proxy; or else {@code own}, which its fields give it. */
  static Shape shapeOf(Class<?> type, Set<Class<?>> hierarchy, Shape own) {
    if (!isProxy(hierarchy)) {
      return own;
    }
    Class<?> bean = type.getSuperclass();
    Shape opaque = own.isLevelled() && bean != null ? MarkerShape.proxyOf(bean) : own;
    Class<?> advised = Hierarchy.named(hierarchy, "org.springframework.aop.framework.Advised");
    try {
      return advised == null ? opaque : new SpringProxyShape(opaque, advised);
    } catch (ReflectiveOperationException e) {
      return opaque;
    }
  }

  private static boolean isProxy(Set<Class<?>> hierarchy) {
    for (String mark : MARKS) {
      if (Hierarchy.named(hierarchy, mark) != null) {
        return true;
      }
    }
    return false;
  }
}
