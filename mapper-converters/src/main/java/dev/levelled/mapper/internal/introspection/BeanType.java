package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The properties of a class, and the way to construct it. Immutable, and found once per class. */
public final class BeanType {
  private static final ClassValue<BeanType> OF_APPLICATION =
      new ClassValue<>() {
        @Override
        protected BeanType computeValue(Class<?> type) {
          return new BeanType(type);
        }
      };

  /** A ClassValue on a JDK class would pin this library's class loader. */
  private static final Map<Class<?>, BeanType> OF_JDK = new ConcurrentHashMap<>();

  private final Map<String, Property> properties = new LinkedHashMap<>();
  private final Map<String, String> fieldNames = new HashMap<>();
  private final @Nullable Creator creator;
  private final boolean instantiable;
  private final boolean immutable;

  public static BeanType of(Class<?> type) {
    return Types.isJdk(type)
        ? OF_JDK.computeIfAbsent(type, BeanType::new)
        : OF_APPLICATION.get(type);
  }

  private BeanType(Class<?> type) {
    Map<String, PropertyDescriptor> standard = new TreeMap<>();
    for (PropertyDescriptor descriptor : ReflectionUtils.getPropertyDescriptors(type)) {
      standard.put(descriptor.getName(), descriptor);
    }
    standard.remove("class");
    List<Field> fields = instanceFields(type);
    for (Field field : fields) {
      String name = propertyName(field);
      fieldNames.put(name, field.getName());
      add(type, name, standard.remove(name), field);
    }
    standard.forEach((name, descriptor) -> add(type, name, descriptor, null));

    boolean hasSetters = properties.values().stream().anyMatch(each -> each.setter() != null);
    creator = Creator.find(type, fields, hasSetters);
    instantiable = Types.canInstantiate(type);
    immutable = creator != null && !hasSetters;
    if (creator != null) {
      creator.parameters().forEach(this::add);
    }
  }

  /** The fields of the class and its superclasses outside the JDK, inherited ones first. */
  static List<Field> instanceFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> each = type; each != null && !Types.isJdk(each); each = each.getSuperclass()) {
      fields.addAll(
          0,
          Arrays.stream(each.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
              .toList());
    }
    return fields;
  }

  /** A field's name as its getter gives it: {@code isOpen} is "open", {@code xSize} is "XSize". */
  static String propertyName(Field field) {
    String name = field.getName();
    Class<?> owner = field.getDeclaringClass();
    String byGetter = name;
    if (publicMethods(owner, "get" + StringUtils.capitalize(name), 0).findAny().isPresent()) {
      byGetter = Introspector.decapitalize(StringUtils.capitalize(name));
    } else if (field.getType() == boolean.class
        && name.matches("is\\p{Lu}.*")
        && publicMethods(owner, name, 0).findAny().isPresent()) {
      byGetter = Introspector.decapitalize(name.substring(2));
    }
    boolean taken = instanceFields(owner).stream().map(Field::getName).anyMatch(byGetter::equals);
    return owner.isRecord() || taken ? name : byGetter;
  }

  private void add(
      Class<?> type, String name, @Nullable PropertyDescriptor standard, @Nullable Field field) {
    Method getter = standard == null ? null : standard.getReadMethod();
    Method setter = standard == null ? null : standard.getWriteMethod();
    boolean added = false;
    if (field != null && getter == null) {
      getter = fluentGetter(type, field);
      added = getter != null;
    }
    if (field != null && setter == null) {
      // Dozer finds a chained or boxing setName too, but only beside a JavaBean getter.
      boolean searched = standard != null && field.trySetAccessible();
      setter = searched ? ReflectionUtils.getNonStandardSetter(type, name) : null;
    }
    if (field != null && setter == null) {
      setter = setter(type, "set" + StringUtils.capitalize(name), field);
      added |= setter != null;
    }
    if (field != null && setter == null) {
      setter = setter(type, field.getName(), field);
      added |= setter != null;
    }
    Type read = getter == null ? null : Types.resolve(getter.getGenericReturnType(), type);
    Type write = setter == null ? read : Types.resolve(setter.getGenericParameterTypes()[0], type);
    if (write != null) {
      Stream.of(getter, setter).filter(Objects::nonNull).forEach(Method::trySetAccessible);
      properties.putIfAbsent(
          name, new Property(name, getter, setter, read == null ? write : read, write, added));
    }
  }

  private void add(Creator.Parameter parameter) {
    Property known = properties.get(parameter.name());
    if (known == null) {
      properties.put(
          parameter.name(),
          new Property(parameter.name(), null, null, parameter.type(), parameter.type(), true));
    } else if (known.setter() == null) {
      properties.put(
          known.name(),
          new Property(
              known.name(),
              known.getter(),
              null,
              known.readType(),
              parameter.type(),
              known.added()));
    }
  }

  /** A method counts as a fluent accessor only beside a field of its name and type. */
  private static @Nullable Method fluentGetter(Class<?> type, Field field) {
    return publicMethods(type, field.getName(), 0)
        .filter(method -> agrees(method.getGenericReturnType(), field))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Method setter(Class<?> type, String name, Field field) {
    if (Modifier.isFinal(field.getModifiers())) {
      return null; // Such a method returns a changed copy.
    }
    return publicMethods(type, name, 1)
        .filter(method -> agrees(method.getGenericParameterTypes()[0], field))
        .min(Comparator.comparing(method -> method.getParameterTypes()[0] != field.getType()))
        .orElse(null);
  }

  private static boolean agrees(Type accessor, Field field) {
    return Types.boxed(Optionals.contentType(accessor))
        .isAssignableFrom(Types.boxed(Optionals.contentType(field.getGenericType())));
  }

  /** The public instance methods of a name, in a stable order, bridges last. */
  static Stream<Method> publicMethods(Class<?> type, String name, int parameters) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString));
  }

  /** The properties, in the order of their fields. */
  public Collection<Property> properties() {
    return Collections.unmodifiableCollection(properties.values());
  }

  /** The property of that name or, as in Dozer, of that name in another letter case. */
  public @Nullable Property property(String name) {
    Property exact = properties.get(name);
    return exact != null
        ? exact
        : properties.values().stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
  }

  /** The names that a property goes by: its own, and its field's. */
  public List<String> names(Property property) {
    return List.of(property.name(), fieldNames.getOrDefault(property.name(), property.name()));
  }

  /** The way to construct the class from its values; null if Dozer instantiates it. */
  public @Nullable Creator creator() {
    return creator;
  }

  /** Whether the class is constructed from its values and has no setter. */
  public boolean isImmutable() {
    return immutable;
  }

  /** Whether the class has the no-argument constructor that Dozer needs. */
  public boolean isInstantiable() {
    return instantiable;
  }

  /** Whether the property can be given a value, in a new object if {@code building}. */
  public boolean canWrite(Property property, boolean building) {
    return property.setter() != null
        || (building && creator != null && creator.indexOf(property.name()) >= 0);
  }
}
