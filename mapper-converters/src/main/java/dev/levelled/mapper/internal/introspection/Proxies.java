package dev.levelled.mapper.internal.introspection;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hibernate's lazy proxies. A proxy is an empty instance of a generated subclass, which passes each
 * call on to the real entity. Its own class and fields therefore say nothing about that entity.
 */
public final class Proxies {
  /** The method that gives a proxy's {@code LazyInitializer}; empty for any other class. */
  private static final ClassValue<Optional<Method>> INITIALIZERS =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          for (Class<?> implemented : type.getInterfaces()) {
            if (implemented.getName().equals("org.hibernate.proxy.HibernateProxy")) {
              return Optional.of(method(implemented, "getHibernateLazyInitializer"));
            }
          }
          return Optional.empty();
        }
      };

  private Proxies() {}

  public static boolean isProxy(Class<?> type) {
    return INITIALIZERS.get(type).isPresent();
  }

  /** The class that a proxy's class extends. The entity behind it may be of a subclass. */
  public static Class<?> declaredClass(Class<?> proxy) {
    return requireNonNull(proxy.getSuperclass());
  }

  /** Whether the proxy has its entity already, so that {@link #entityOf} runs no query. */
  public static boolean isLoaded(Object proxy) {
    return Boolean.FALSE.equals(askInitializer(proxy, "isUninitialized"));
  }

  /** The entity behind a proxy, which is loaded if need be; any other value itself. */
  public static @Nullable Object entityOf(@Nullable Object value) {
    return value != null && isProxy(value.getClass())
        ? askInitializer(value, "getImplementation")
        : value;
  }

  private static @Nullable Object askInitializer(Object proxy, String question) {
    Method getter = INITIALIZERS.get(proxy.getClass()).orElseThrow();
    return Members.get(
        method(getter.getReturnType(), question), requireNonNull(Members.get(getter, proxy)));
  }

  private static Method method(Class<?> owner, String name) {
    try {
      return owner.getMethod(name);
    } catch (NoSuchMethodException e) {
      throw new IncompatibleValueException("this version of Hibernate has no " + name + "().", e);
    }
  }

  /** Whether the property is an entity's identifier, which its proxy knows without a query. */
  public static boolean isIdentifier(Class<?> entity, Property property) {
    return Stream.<AnnotatedElement>of(BeanType.of(entity).fieldOf(property), property.getter())
        .filter(Objects::nonNull)
        .flatMap(member -> Stream.of(member.getAnnotations()))
        .map(annotation -> annotation.annotationType().getName())
        .anyMatch(name -> name.matches("(jakarta|javax)\\.persistence\\.(Embedded)?Id"));
  }
}
