package dev.levelled.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.introspection.Getter;
import dev.levelled.internal.introspection.Hierarchy;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Decides how a collection, map, entry or holder prints. Those of the JDK and of well-known
 * libraries are walked. Any other may hide values in its own {@code toString()}, and may be lazy or
 * remote, so it is a {@link CustomContainerShape} unless it adds nothing to a well-known one.
 */
final class Containers {
  /** How the names of classes begin that hold their elements in memory and print them all. */
  private static final List<String> WELL_KNOWN =
      List.of(
          "com.google.common.collect.",
          "it.unimi.dsi.fastutil.",
          "kotlin.",
          "org.apache.commons.collections4.",
          "org.eclipse.collections.",
          "org.eclipse.persistence.indirection.",
          "org.hibernate.collection.",
          "org.springframework.http.HttpHeaders",
          "org.springframework.http.ReadOnlyHttpHeaders",
          "org.springframework.messaging.MessageHeaders",
          "org.springframework.util.");

  /** The methods by which a walk reads a container. */
  private static final List<String> READERS = List.of("iterator", "entrySet", "getKey", "getValue");

  private Containers() {}

  /** The shape of {@code type}; null if it is no container. */
  static @Nullable Shape shapeOf(Class<?> type) {
    BracketedShape walked = walked(type);
    if (walked == null) {
      Shape headers = SpringHeadersShape.of(type);
      return headers != null ? headers : SpringErrorsShape.of(type);
    }
    Class<?> base = type;
    while (!isWellKnown(base)) {
      base = requireNonNull(base.getSuperclass());
    }
    // Object's method counts as a text of its own: SimpleBindings has never shown its values.
    Class<?> declarer = Hierarchy.declarer(type, "toString");
    boolean ownText = declarer == null || declarer == Object.class || !isWellKnown(declarer);
    boolean baseStoresElements = walked(base) != null && !Modifier.isAbstract(base.getModifiers());
    if (base == type || (baseStoresElements && !overridesReading(type))) {
      return ownText ? new CustomContainerShape(type, walked, true, itself -> itself) : walked;
    }
    return new CustomContainerShape(
        type, walked, ownText, baseStoresElements ? storedIn(base, type) : null);
  }

  private static @Nullable BracketedShape walked(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return new CollectionShape(type);
    } else if (Map.class.isAssignableFrom(type)) {
      return new MapShape(type);
    } else if (Map.Entry.class.isAssignableFrom(type)) {
      return EntryShape.INSTANCE;
    } else if (type == Optional.class) {
      return HolderShape.OPTIONAL;
    }
    return AtomicReference.class.isAssignableFrom(type) ? HolderShape.ATOMIC_REFERENCE : null;
  }

  private static boolean isWellKnown(Class<?> type) {
    if (Hierarchy.isJdk(type)) {
      return !Proxy.isProxyClass(type);
    }
    for (String start : WELL_KNOWN) {
      if (type.getName().startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  private static boolean overridesReading(Class<?> type) {
    for (String reader : READERS) {
      Class<?> declarer = Hierarchy.declarer(type, reader);
      if (declarer != null && !isWellKnown(declarer)) {
        return true;
      }
    }
    return false;
  }

  /** Reads the elements that {@code base} stores, past the overriding methods of {@code type}. */
  private static @Nullable Getter storedIn(Class<?> base, Class<?> type) {
    Class<?> child = type;
    while (child.getSuperclass() != base) {
      child = requireNonNull(child.getSuperclass());
    }
    try {
      Method reader = base.getMethod(Map.class.isAssignableFrom(base) ? "entrySet" : "iterator");
      MethodHandle inherited =
          MethodHandles.privateLookupIn(child, MethodHandles.lookup())
              .unreflectSpecial(reader, child);
      return container -> {
        Object parts = inherited.invoke(container);
        List<@Nullable Object> copy = new ArrayList<>();
        (parts instanceof Set<?> entries ? entries.iterator() : (Iterator<?>) parts)
            .forEachRemaining(copy::add);
        return copy;
      };
    } catch (ReflectiveOperationException e) { // An entry, or a class in a closed module.
      return null;
    }
  }
}
