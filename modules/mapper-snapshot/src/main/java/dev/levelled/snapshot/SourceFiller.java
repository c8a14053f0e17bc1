package dev.levelled.snapshot;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds the source object of one sample.
 *
 * <p>A library that draws values from one random sequence would not do: a new field, or a new
 * version of that library, would change every sample and so void the stored files.
 */
final class SourceFiller {
  /** The first that fits a declared type is used. None has an order that depends on hash codes. */
  private static final List<Class<?>> CONTAINERS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          TreeSet.class,
          LinkedList.class,
          LinkedHashMap.class,
          TreeMap.class);

  private final Sample sample;
  private final Map<Class<?>, List<Supplier<?>>> given;
  private final Set<String> unfilled;

  /** The set gets the path of each field that cannot be filled. */
  SourceFiller(Sample sample, Map<Class<?>, List<Supplier<?>>> given, Set<String> unfilled) {
    this.sample = sample;
    this.given = given;
    this.unfilled = unfilled;
  }

  /** Returns null at the depth where samples end. */
  @Nullable Object fill(Slot slot) throws ReflectiveOperationException {
    Class<?> type = slot.rawType();
    SampleValues values = new SampleValues(sample, slot.path());
    List<Supplier<?>> supplied = given.get(type);
    if (supplied != null) {
      Object value = supplied.get(sample.turn(slot.path(), supplied.size())).get();
      return requireNonNull(value, () -> "A sample of " + type.getName() + " is null.");
    } else if (type.isAssignableFrom(String.class)) {
      return values.text(slot.rawCounterpart());
    } else if (type == Optional.class) {
      return Optional.ofNullable(sample.leavesNull(slot.path()) ? null : fill(slot.element(0)));
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return sequence(slot);
    } else if (Map.class.isAssignableFrom(type)) {
      return map(slot);
    }
    Object value = values.of(type);
    return value != null || slot.isTooDeepForBeans() ? value : bean(slot);
  }

  private Object sequence(Slot slot) throws ReflectiveOperationException {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < sample.sizeOfCollection(slot.path()); i++) {
      Optional.ofNullable(fill(slot.element(i))).ifPresent(elements::add);
    }
    Class<?> type = slot.rawType();
    boolean allowsNull =
        type.isArray()
            ? !type.componentType().isPrimitive()
            : type.isAssignableFrom(ArrayList.class);
    if (allowsNull && sample.is("null-elements")) {
      elements.add(null);
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.componentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(array, i, elements.get(i));
      }
      return array;
    }
    Object collection = emptyContainer(type);
    // By reflection, so that a collection which refuses them counts as a field that cannot be
    // filled.
    Collection.class.getMethod("addAll", Collection.class).invoke(collection, elements);
    return collection;
  }

  private Object map(Slot slot) throws ReflectiveOperationException {
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    if (slot.type() instanceof Class<?> raw && Fields.isJdk(raw)) {
      // A raw map that becomes a bean needs the bean's names as its keys.
      Slot bean = slot.withType(slot.counterpart());
      for (Map.Entry<String, Field> field : Fields.of(bean.rawType()).entrySet()) {
        entries.put(field.getKey(), member(bean.field(field.getKey(), field.getValue()), null));
      }
    }
    int size = entries.isEmpty() ? sample.sizeOfCollection(slot.path()) : 0;
    // All samples have the same keys, so that a difference has the same path in each.
    SourceFiller keys = new SourceFiller(Sample.FULL, given, unfilled);
    for (int i = 0; i < size; i++) {
      Object key = keys.fill(slot.key(i));
      Object value = fill(slot.element(i));
      if (key != null && value != null) {
        entries.put(key, value);
      }
    }
    Object map = emptyContainer(slot.rawType());
    Map.class.getMethod("putAll", Map.class).invoke(map, entries);
    return map;
  }

  private static Object emptyContainer(Class<?> type) throws ReflectiveOperationException {
    Class<?> chosen = CONTAINERS.stream().filter(type::isAssignableFrom).findFirst().orElse(type);
    return chosen.getConstructor().newInstance();
  }

  private @Nullable Object bean(Slot slot) throws ReflectiveOperationException {
    Class<?> type = slot.rawType();
    boolean isAbstract = Modifier.isAbstract(type.getModifiers());
    if (isAbstract && type.isSealed()) {
      Class<?>[] permitted = type.getPermittedSubclasses();
      Arrays.sort(permitted, comparing(Class::getName));
      return fill(slot.withType(permitted[sample.turn(slot.path(), permitted.length)]));
    } else if (isAbstract || Fields.isJdk(type) || ValueText.isJoda(type)) {
      throw new InstantiationException(isAbstract ? "it is abstract" : "it is no bean");
    }
    Map<String, Field> fields = Fields.of(type);
    Constructor<?> constructor = Fields.opened(constructorOf(type));
    @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      // The names of other classes' parameters depend on the compiler's options.
      String name = type.isRecord() ? type.getRecordComponents()[i].getName() : "argument" + i;
      Slot parameter =
          type.isRecord()
              ? slot.field(name, requireNonNull(fields.get(name)))
              : slot.member(name, constructor.getParameters()[i].getParameterizedType());
      arguments[i] = member(parameter, null);
    }
    Object bean = constructor.newInstance(arguments);
    for (Map.Entry<String, Field> entry : fields.entrySet()) {
      Field field = Fields.opened(entry.getValue());
      boolean isFinal = Modifier.isFinal(field.getModifiers());
      if (!isFinal || arguments.length == 0) {
        Object value = member(slot.field(entry.getKey(), field), field.get(bean));
        if (value != null || !isFinal) {
          field.set(bean, value);
        }
      }
    }
    return bean;
  }

  /** The value of a field or parameter. One that cannot be filled keeps the value that it has. */
  private @Nullable Object member(Slot slot, @Nullable Object current) {
    Class<?> type = slot.rawType();
    if (sample.leavesNull(slot.path()) && type != Optional.class) {
      return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }
    try {
      return fill(slot);
    } catch (ReflectiveOperationException cannotFill) {
      // A constructor may refuse nulls or blanks, and yet accept a full sample.
      if (sample.equals(Sample.FULL)) {
        unfilled.add(FieldPaths.withoutIndexes(slot.path()));
      }
      return current;
    }
  }

  /** A record's canonical constructor; else the one without parameters; else the longest. */
  private static Constructor<?> constructorOf(Class<?> type) throws NoSuchMethodException {
    if (type.isRecord()) {
      return type.getDeclaredConstructor(
          Arrays.stream(type.getRecordComponents())
              .map(component -> component.getType())
              .toArray(Class<?>[]::new));
    }
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(constructor -> !constructor.isSynthetic())
        .max(
            comparingInt(SourceFiller::preference)
                .thenComparing(constructor -> Arrays.toString(constructor.getParameterTypes())))
        .orElseThrow(() -> new NoSuchMethodException("it has no constructor"));
  }

  private static int preference(Constructor<?> constructor) {
    int parameters = constructor.getParameterCount();
    return parameters == 0 ? Integer.MAX_VALUE : parameters;
  }
}
