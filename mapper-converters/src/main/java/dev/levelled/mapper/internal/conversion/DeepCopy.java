package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Copies an object graph field by field, keeping its classes, sharing and cycles. Mapping a bean to
 * its own class would not do: Dozer drops subclasses, private state and nested collections.
 */
public final class DeepCopy {
  private static final Objenesis INSTANTIATOR = new ObjenesisStd(false);

  /** Marks an object that cannot exist until its contents are copied. */
  private static final Object UNFINISHED = new Object();

  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  private DeepCopy() {}

  public static Object of(Object original) {
    return requireNonNull(new DeepCopy().copy(original));
  }

  private @Nullable Object copy(@Nullable Object original) {
    if (original == null || original instanceof Enum<?> || original.getClass().isHidden()) {
      return original;
    }
    Object known = copies.get(original);
    if (UNFINISHED.equals(known)) {
      throw new IncompatibleValueException(
          "the bean cannot be copied: it has a cycle through the record "
              + Types.name(original.getClass())
              + ". Use bean:ID.");
    }
    if (known != null) {
      return known;
    }
    try {
      return copyAnew(original);
    } catch (IllegalAccessException | InaccessibleObjectException closed) {
      throw new IncompatibleValueException(
          "cannot copy a "
              + Types.name(original.getClass())
              + ". Open its package to dev.levelled.mapper.",
          closed);
    }
  }

  private Object copyAnew(Object original) throws IllegalAccessException {
    Class<?> type = original.getClass();
    if (type.isArray()) {
      return copyArray(original);
    }
    if (original instanceof Optional<?> optional) {
      return optional.map(this::copy);
    }
    if (Proxy.isProxyClass(type) || type.getName().contains("CGLIB$$")) {
      throw new IncompatibleValueException(
          "the bean cannot be copied: it is or holds a proxy. Use bean:ID with a prototype bean.");
    }
    Creator creator = type.isRecord() ? BeanType.of(type).creator() : null;
    if (creator != null) {
      return copyRecord(original, creator);
    }
    Object copy =
        hasJdkState(type)
            ? copyJdkState(original)
            : remember(original, INSTANTIATOR.newInstance(type));
    // Not for an object that is shared, or one whose copy is of a more general class.
    if (type.isInstance(copy) && copies.containsKey(original)) {
      for (Field field : BeanType.instanceFields(type)) {
        field.setAccessible(true);
        field.set(
            copy,
            Modifier.isTransient(field.getModifiers())
                ? field.get(original)
                : copy(field.get(original)));
      }
    }
    return copy;
  }

  private Object copyArray(Object original) {
    Class<?> component = original.getClass().componentType();
    Object copy = remember(original, Containers.joined(component, null, original));
    if (copy instanceof Object[] elements) {
      Arrays.setAll(elements, i -> copy(elements[i]));
    }
    return copy;
  }

  private Object copyRecord(Object original, Creator creator) throws IllegalAccessException {
    copies.put(original, UNFINISHED);
    @Nullable Object[] components = new Object[creator.parameters().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] =
          copy(FieldUtils.readField(original, creator.parameters().get(i).name(), true));
    }
    return remember(original, creator.create(components));
  }

  /** Whether the class is the JDK's, or extends one whose fields reflection cannot reach. */
  private static boolean hasJdkState(Class<?> type) {
    Class<?> inherited = type;
    while (!Types.isJdk(inherited)) {
      inherited = inherited.getSuperclass();
    }
    return inherited == type
        || (inherited != Object.class && !Modifier.isAbstract(inherited.getModifiers()));
  }

  /** Copies collections, maps and whatever can be cloned; any other JDK object is shared. */
  @SuppressWarnings("unchecked") // A copy holds what its original holds.
  private Object copyJdkState(Object original) {
    boolean cloneable =
        original instanceof Cloneable
            && !(original instanceof Locale)
            && BeanType.publicMethods(original.getClass(), "clone", 0)
                .anyMatch(Method::trySetAccessible);
    Object clone = cloneable ? ObjectUtils.clone(original) : null;
    if (original instanceof Collection<?> elements) {
      Collection<@Nullable Object> copy =
          (Collection<@Nullable Object>)
              remember(original, clone != null ? clone : emptyLike(elements));
      copy.clear();
      elements.forEach(element -> copy.add(copy(element)));
      return copy;
    }
    if (original instanceof Map<?, ?> entries) {
      Map<@Nullable Object, @Nullable Object> copy =
          (Map<@Nullable Object, @Nullable Object>)
              remember(original, clone != null ? clone : emptyLike(entries));
      copy.clear();
      entries.forEach((key, value) -> copy.put(copy(key), copy(value)));
      return copy;
    }
    return clone == null ? original : remember(original, clone);
  }

  private static Object emptyLike(Collection<?> original) {
    if (original instanceof SortedSet<?> sorted) {
      return new TreeSet<>(sorted.comparator());
    } else if (original instanceof PriorityQueue<?> queue) {
      return new PriorityQueue<>(queue.comparator());
    }
    Class<?> general =
        original instanceof Set<?>
            ? Set.class
            : original instanceof Queue<?> ? Queue.class : List.class;
    return Containers.of(
        Types.canInstantiate(original.getClass()) ? original.getClass() : general, List.of());
  }

  private static Object emptyLike(Map<?, ?> original) {
    if (original instanceof SortedMap<?, ?> sorted) {
      return new TreeMap<>(sorted.comparator());
    }
    return Containers.newMap(
        Types.canInstantiate(original.getClass()) ? original.getClass() : Map.class, Object.class);
  }

  private Object remember(Object original, Object copy) {
    copies.put(original, copy);
    return copy;
  }
}
