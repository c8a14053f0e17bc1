package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code HttpHeaders} of Spring 7, which is no longer a map. Where secret names are set it
 * prints as one all the same, so that they can mask its values.
 */
final class SpringHeadersShape extends ContainerShape {
  private static final String HEADERS = "org.springframework.http.HttpHeaders";

  private final MethodHandle headerSet;

  private SpringHeadersShape(MethodHandle headerSet) {
    this.headerSet = headerSet;
  }

  /** The shape of {@code type} if it prints as Spring's headers do; otherwise null. */
  static @Nullable Shape of(Class<?> type) {
    Class<?> declarer = Hierarchy.declarer(type, "toString");
    try {
      return declarer != null && declarer.getName().equals(HEADERS)
          ? new SpringHeadersShape(Getters.publicMethod(declarer, "headerSet", Set.class))
          : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  @Override
  void write(Object headers, Walk walk) throws Throwable {
    if (walk.options().secretNames().isEmpty()) {
      walk.userMethods().writeToString(headers);
    } else {
      Values.write(asMap(headers), walk);
    }
  }

  @Override
  boolean holdsLevelled(Object headers, Search search) throws Throwable {
    return !search.secretNames().isEmpty() && search.visit(asMap(headers));
  }

  private Map<?, ?> asMap(Object headers) throws Throwable {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object header : (Set<?>) headerSet.invokeExact(headers)) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) header;
      map.put(entry.getKey(), entry.getValue());
    }
    return map;
  }
}
