package dev.levelled.mapper.internal.conversion;

import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes and reads collections, arrays and maps. */
public final class Containers {
  private static final List<String> UNMODIFIABLE_PREFIXES =
      List.of(
          "java.util.ImmutableCollections$",
          "java.util.Collections$Unmodifiable",
          "java.util.Collections$Empty",
          "java.util.Collections$Singleton",
          "java.util.Collections$Copies",
          "java.util.Arrays$ArrayList");

  private Containers() {}

  /** A new list of the elements of a collection or array; empty for null. */
  public static List<@Nullable Object> elements(@Nullable Object container) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (container instanceof Iterable<?> iterable) {
      iterable.forEach(elements::add);
    } else {
      for (int i = 0; i < lengthOf(container); i++) {
        elements.add(Array.get(container, i));
      }
    }
    return elements;
  }

  /** The only element of a collection or array, or null if it has none. */
  public static @Nullable Object only(@Nullable Object container) {
    List<? extends @Nullable Object> elements =
        container instanceof List<?> list ? list : elements(Optionals.unwrap(container));
    if (elements.size() > 1) {
      throw new IncompatibleValueException(
          "the source has " + elements.size() + " elements: expected at most one to unwrap.");
    }
    return elements.isEmpty() ? null : elements.get(0);
  }

  /** Whether a collection, array or map has nothing in it. */
  public static boolean isEmpty(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection.isEmpty();
    } else if (container instanceof Iterable<?> iterable) {
      return !iterable.iterator().hasNext();
    }
    return container instanceof Map<?, ?> map ? map.isEmpty() : Array.getLength(container) == 0;
  }

  /** A new array with the elements of the first array, which may be null, and of the second. */
  public static Object joined(Class<?> component, @Nullable Object first, Object second) {
    int added = Array.getLength(second);
    Object array = grown(component, first, lengthOf(first) + added);
    System.arraycopy(second, 0, array, lengthOf(first), added);
    return array;
  }

  /** A new array of that length, which starts with the elements of the given one. */
  private static Object grown(Class<?> component, @Nullable Object start, int length) {
    Object array = Array.newInstance(component, length);
    if (start != null) {
      System.arraycopy(start, 0, array, 0, lengthOf(start));
    }
    return array;
  }

  private static int lengthOf(@Nullable Object array) {
    return array == null ? 0 : Array.getLength(array);
  }

  /** A new, modifiable collection or array of the given type that keeps the elements' order. */
  public static Object of(Class<?> type, List<? extends @Nullable Object> elements) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), elements.size());
      if (array instanceof Object[] objects) {
        return elements.toArray(objects);
      }
      for (int i = 0; i < elements.size(); i++) {
        if (elements.get(i) != null) {
          Array.set(array, i, elements.get(i));
        }
      }
      return array;
    }
    Collection<@Nullable Object> collection = newCollection(type);
    addAll(collection, elements);
    return collection;
  }

  /** The same, given the class of the elements, which an enum set needs. */
  public static Object of(
      Class<?> type, Class<?> element, List<? extends @Nullable Object> elements) {
    if (type != EnumSet.class || !element.isEnum()) {
      return of(type, elements);
    }
    @SuppressWarnings("unchecked") // The caller mapped the elements to this enum.
    Collection<@Nullable Object> set =
        (Collection<@Nullable Object>) (Collection<?>) noneOf(element);
    set.addAll(elements);
    return set;
  }

  /** Adds the elements, with a clear error where a sorted set would throw an obscure one. */
  public static void addAll(
      Collection<@Nullable Object> collection, List<? extends @Nullable Object> elements) {
    if (collection instanceof SortedSet<?> sorted
        && sorted.comparator() == null
        && !elements.stream().allMatch(Comparable.class::isInstance)) {
      throw new IncompatibleValueException(
          "a sorted set takes neither null nor an element that is not Comparable.");
    }
    collection.addAll(elements);
  }

  @SuppressWarnings("unchecked") // The caller checked that the class is an enum.
  private static <E extends Enum<E>> EnumSet<E> noneOf(Class<?> element) {
    return EnumSet.noneOf((Class<E>) element);
  }

  @SuppressWarnings({"unchecked", "JdkObsolete"}) // Only LinkedList is a queue that takes null.
  private static Collection<@Nullable Object> newCollection(Class<?> type) {
    if (type.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    }
    if (type.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>();
    }
    if (type.isAssignableFrom(TreeSet.class)) {
      return new TreeSet<>();
    }
    if (type.isAssignableFrom(LinkedList.class)) {
      return new LinkedList<>();
    }
    return (Collection<@Nullable Object>) instantiate(type);
  }

  /** A new, empty, modifiable map of the given type, for keys of the given class. */
  @SuppressWarnings("unchecked") // It is empty, and the caller maps what it puts there.
  public static Map<@Nullable Object, @Nullable Object> newMap(Class<?> type, Class<?> key) {
    if (type.isAssignableFrom(LinkedHashMap.class)) {
      return new LinkedHashMap<>();
    }
    if (type.isAssignableFrom(TreeMap.class)) {
      return new TreeMap<>();
    }
    if (type.isAssignableFrom(ConcurrentHashMap.class)) {
      return new ConcurrentHashMap<>();
    }
    Object map = type == EnumMap.class && key.isEnum() ? newEnumMap(key) : instantiate(type);
    return (Map<@Nullable Object, @Nullable Object>) map;
  }

  @SuppressWarnings("unchecked") // The caller checked that the class is an enum.
  private static <E extends Enum<E>> Object newEnumMap(Class<?> key) {
    return new EnumMap<E, Object>((Class<E>) key);
  }

  private static Object instantiate(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IncompatibleValueException(
          "cannot create a "
              + Types.name(type)
              + ". Declare the field as a List, Set or Map, or use a converter.",
          e);
    }
  }

  /** A copy of a collection or array, which may be null, with an element at that position. */
  public static Object withElement(
      Class<?> type, @Nullable Object container, int index, @Nullable Object element) {
    if (type.isArray()) {
      int length = Math.max(lengthOf(container), index + 1);
      Object array = grown(type.componentType(), container, length);
      if (array instanceof Object[] objects) {
        objects[index] = element;
      } else if (element != null) {
        Array.set(array, index, element);
      }
      return array;
    }
    Class<?> made = type.isAssignableFrom(List.class) ? List.class : type;
    return MappingUtils.prepareIndexedCollection(made, container, element, index);
  }

  /** Whether the value, and whatever is in it at any depth, is of the declared type. */
  public static boolean fits(@Nullable Object value, Type type) {
    if (value == null) {
      return true;
    }
    if (!Types.boxed(type).isInstance(value)) {
      return false;
    }
    if (type instanceof Class<?>) {
      return true;
    }
    if (value instanceof Map<?, ?> map && Types.isMap(type)) {
      return map.keySet().stream().allMatch(key -> fits(key, Types.argument(type, Map.class, 0)))
          && map.values().stream().allMatch(each -> fits(each, Types.argument(type, Map.class, 1)));
    }
    return !Types.isContainer(Types.raw(type))
        || elements(value).stream().allMatch(each -> fits(each, Types.elementType(type)));
  }

  /** Whether the value is a collection or map that refuses new elements. Changes nothing. */
  public static boolean isUnmodifiable(@Nullable Object value) {
    if (!(value instanceof Collection<?> || value instanceof Map<?, ?>)) {
      return false;
    }
    if (value instanceof ArrayList<?>
        || value instanceof HashMap<?, ?>
        || value instanceof HashSet<?>) {
      return false;
    }
    if (Types.isJdk(value.getClass())) {
      return UNMODIFIABLE_PREFIXES.stream().anyMatch(value.getClass().getName()::startsWith);
    }
    // Guava's and most others refuse even to add nothing.
    try {
      if (value instanceof Collection<?> collection) {
        collection.addAll(List.of());
      } else {
        ((Map<?, ?>) value).putAll(Map.of());
      }
      return false;
    } catch (UnsupportedOperationException refused) {
      return true;
    }
  }
}
