package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.util.ReflectionUtils;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private final List<Property> properties;
  private final @Nullable Creator creator;
  private final int[] parameterPositions;
  private final boolean immutable;

  public static BeanType of(Class<?> type) {
    return Types.isJdk(type)
        ? OF_JDK.computeIfAbsent(type, BeanType::new)
        : OF_APPLICATION.get(type);
  }

  private BeanType(Class<?> type) {
    Map<String, PropertyDescriptor> standard = new TreeMap<>();
    for (PropertyDescriptor descriptor : ReflectionUtils.getPropertyDescriptors(type)) {
      Method getter = descriptor.getReadMethod();
      // The JDK may have picked a bridge method, whose type says too little.
      standard.put(
          descriptor.getName(),
          getter != null && getter.isSynthetic()
              ? ReflectionUtils.findPropertyDescriptor(type, descriptor.getName(), null)
              : descriptor);
    }
    standard.remove("class");

    Map<String, Property> found = new LinkedHashMap<>();
    List<Field> fields = instanceFields(type);
    for (Field field : fields) {
      String name = standard.containsKey(field.getName()) ? field.getName() : propertyName(field);
      add(found, describe(type, name, standard.remove(name), field));
    }
    for (PropertyDescriptor descriptor : standard.values()) {
      add(found, describe(type, descriptor.getName(), descriptor, null));
    }

    boolean hasSetters = false;
    for (Property property : found.values()) {
      hasSetters |= property.setter() != null;
    }
    creator = Creator.find(type, fields, hasSetters);
    immutable = creator != null && !hasSetters;
    List<Creator.Parameter> parameters = creator == null ? List.of() : creator.parameters();
    for (Creator.Parameter parameter : parameters) {
      found.put(parameter.name(), takenBy(parameter, found.get(parameter.name())));
    }
    properties = List.copyOf(found.values());
    parameterPositions = new int[parameters.size()];
    for (int i = 0; i < parameterPositions.length; i++) {
      parameterPositions[i] = positionOf(parameters.get(i).name());
    }
  }

  private static void add(Map<String, Property> found, @Nullable Property property) {
    if (property != null) {
      found.putIfAbsent(property.name(), property);
    }
  }

  /** The fields of the class and its superclasses outside the JDK, inherited ones first. */
  public static List<Field> instanceFields(Class<?> type) {
    if (Types.isJdk(type)) {
      return new ArrayList<>();
    }
    Class<?> parent = type.getSuperclass();
    List<Field> fields = instanceFields(parent == null ? Object.class : parent);
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** A field's name as its getter gives it: {@code isOpen} is "open", {@code xSize} is "XSize". */
  static String propertyName(Field field) {
    String name = field.getName();
    Class<?> owner = field.getDeclaringClass();
    if (owner.isRecord()) {
      return name;
    }
    String byGetter = name;
    if (publicMethods(owner, "get" + StringUtils.capitalize(name), 0).findAny().isPresent()) {
      byGetter = Introspector.decapitalize(StringUtils.capitalize(name));
    } else if (field.getType() == boolean.class
        && name.matches("is\\p{Lu}.*")
        && publicMethods(owner, name, 0).findAny().isPresent()) {
      byGetter = Introspector.decapitalize(name.substring(2));
    }
    boolean taken = instanceFields(owner).stream().map(Field::getName).anyMatch(byGetter::equals);
    return taken ? name : byGetter;
  }

  /** The property with the accessors that Dozer finds, or else ours; null if it has none. */
  private static @Nullable Property describe(
      Class<?> type, String name, @Nullable PropertyDescriptor standard, @Nullable Field field) {
    Method getter = standard == null ? null : standard.getReadMethod();
    Method setter = standard == null ? null : standard.getWriteMethod();
    boolean added = false;
    if (field != null && getter == null) {
      getter = fluentGetter(type, field);
      added = getter != null;
    }
    if (field != null && setter == null && standard != null && field.trySetAccessible()) {
      // Dozer finds a chained or boxing setName too, but only beside a JavaBean getter.
      setter = ReflectionUtils.getNonStandardSetter(type, name);
    }
    // A getter of another type than its field is a view, and the setter is not its counterpart.
    if (field != null
        && setter == null
        && (getter == null || agrees(getter.getGenericReturnType(), field))) {
      setter = setter(type, "set" + StringUtils.capitalize(name), field);
      setter = setter != null ? setter : setter(type, field.getName(), field);
      added |= setter != null;
    }
    Type read = null;
    Type write = null;
    if (getter != null) {
      getter.trySetAccessible();
      read = Types.resolve(getter.getGenericReturnType(), type);
      write = read;
    }
    if (setter != null) {
      setter.trySetAccessible();
      write = Types.resolve(setter.getGenericParameterTypes()[0], type);
    }
    String fieldName = field == null ? name : field.getName();
    return write == null
        ? null
        : new Property(name, fieldName, getter, setter, read == null ? write : read, write, added);
  }

  /** The property once it is known that a constructor or builder takes it. */
  private static Property takenBy(Creator.Parameter parameter, @Nullable Property known) {
    String name = parameter.name();
    if (known == null) {
      return new Property(name, name, null, null, parameter.type(), parameter.type(), true);
    }
    return known.setter() != null
        ? known
        : new Property(
            name,
            known.fieldName(),
            known.getter(),
            null,
            known.readType(),
            parameter.type(),
            known.added());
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
  public static Stream<Method> publicMethods(Class<?> type, String name, int parameters) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString));
  }

  /** The properties, in the order of their fields. */
  public List<Property> properties() {
    return properties;
  }

  /** The property of that name or, as in Dozer, of that name in another letter case. */
  public @Nullable Property property(String name) {
    int position = positionOf(name);
    return position < 0 ? null : properties.get(position);
  }

  /** Where {@link #property} stands in {@link #properties}; -1 if there is none. */
  public int positionOf(String name) {
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).name().equals(name)) {
        return i;
      }
    }
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Where the property of the creator's parameter of that number stands. */
  public int positionOfParameter(int parameter) {
    return parameterPositions[parameter];
  }

  /** The way to construct the class from its values; null if it is instantiated and filled. */
  public @Nullable Creator creator() {
    return creator;
  }

  /** Whether the class is constructed from its values and has no setter. */
  public boolean isImmutable() {
    return immutable;
  }

  /** Whether the property can be given a value, in a new object if {@code building}. */
  public boolean canWrite(Property property, boolean building) {
    return property.setter() != null
        || (building && creator != null && creator.indexOf(property.name()) >= 0);
  }
}
