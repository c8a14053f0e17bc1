package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Hierarchy;
import java.util.List;
import java.util.Set;

/**
 * Recognises a container's proxy that extends a bean's class and passes every call on. Its own
 * fields are empty, and asking for its target may create that, so it prints as {@code
 * Order(<proxy>)}.
 */
final class OpaqueProxies {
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

  private OpaqueProxies() {}

  /** Whether the class with these supertypes is a proxy. */
  static boolean isProxy(Set<Class<?>> hierarchy) {
    for (String mark : MARKS) {
      if (Hierarchy.named(hierarchy, mark) != null) {
        return true;
      }
    }
    return false;
  }

  /** What a proxy of the class {@code bean} prints. */
  static String marker(Class<?> bean) {
    return ClassNames.nested(bean) + "(<proxy>)";
  }
}
