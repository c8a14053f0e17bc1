package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Hierarchy;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches custom containers without running their code. It reads their fields, and those of their
 * nodes: objects of the classes that their own packages do not publish. A chain of nodes may be of
 * any length, so they wait in a queue.
 */
final class FieldSearch {
  /** JDK types alone, so that an entry keeps no class loader but its own class's alive. */
  private static final ClassValue<List<Field>> READABLE =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> readable = new ArrayList<>();
          for (Class<?> each : Hierarchy.ownClasses(type)) {
            for (Field field : Hierarchy.fields(each)) {
              if (!field.getType().isPrimitive() && field.trySetAccessible()) {
                readable.add(field);
              }
            }
          }
          return readable;
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private final Set<String> packages = new HashSet<>();
  private boolean metAMap;

  /** Has {@code container} searched in its turn. */
  void addContainer(Object container) {
    metAMap |= container instanceof Map || container instanceof Map.Entry;
    for (Class<?> each : Hierarchy.ownClasses(container.getClass())) {
      packages.add(each.getPackageName());
    }
    add(container);
    if (Proxy.isProxyClass(container.getClass())) {
      add(Proxy.getInvocationHandler(container));
    }
  }

  /** Has {@code value} searched in its turn if it is a node. */
  void addIfNode(Object value) {
    Class<?> type = value.getClass();
    if (!Modifier.isPublic(type.getModifiers()) && packages.contains(type.getPackageName())) {
      add(value);
    }
  }

  /** Whether a map is being searched, so that any string in it may be a secret's name. */
  boolean metAMap() {
    return metAMap;
  }

  /** Gives {@code search} the fields of each queued object, until it finds something. */
  boolean run(Search search) throws Throwable {
    for (Object next = waiting.poll(); next != null; next = waiting.poll()) {
      if (Shapes.of(next.getClass()) instanceof CustomContainerShape custom
          && custom.inheritsLevelled(next, search)) {
        return true;
      }
      for (Field field : READABLE.get(next.getClass())) {
        Object value = field.get(next);
        if (mayBePart(field, value) && search.visit(value)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The object that an inner class belongs to counts only if the class is a view of it. */
  private static boolean mayBePart(Field field, @Nullable Object value) {
    return !field.getName().startsWith("this$")
        || value instanceof Collection
        || value instanceof Map;
  }

  private void add(Object value) {
    if (seen.add(value)) {
      waiting.add(value);
    }
  }
}
