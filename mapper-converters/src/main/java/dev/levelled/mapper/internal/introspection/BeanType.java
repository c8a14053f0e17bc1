package dev.levelled.mapper.internal.introspection;

import java.beans.Introspector;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
          return new BeanType(type, null);
        }
      };

  /** A ClassValue on a JDK class would pin this library's class loader. */
  private static final Map<Class<?>, BeanType> OF_JDK = new ConcurrentHashMap<>();

  private final Class<?> type;
  private final List<Field> fields;
  private final List<Property> properties;
  private final @Nullable Creator creator;
  private final int[] parameterPositions;
  private final boolean immutable;

  /** The result of {@link #throughConstructor}, once known; this type itself stands for none. */
  private volatile @Nullable BeanType constructed;

  public static BeanType of(Class<?> type) {
    return Types.isJdk(type)
        ? OF_JDK.computeIfAbsent(type, key -> new BeanType(key, null))
        : OF_APPLICATION.get(type);
  }

  private BeanType(Class<?> type, @Nullable Creator chosen) {
    this.type = type;
    fields = instanceFields(type);
    Map<String, Property> found = PropertySearch.in(type, fields);
    boolean hasSetters = false;
    for (Property property : found.values()) {
      hasSetters |= property.setter() != null;
    }
    creator = chosen != null ? chosen : Creator.find(type, fields, hasSetters);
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

  /**
   * The same class with a creator, for a mapping that would otherwise instantiate it and lose the
   * properties that have no setter. Null if no constructor takes any of those. The properties keep
   * their positions.
   */
  public @Nullable BeanType throughConstructor() {
    if (creator != null) {
      return this;
    }
    BeanType known = constructed;
    if (known == null) {
      List<Property> wanted = new ArrayList<>();
      for (Property property : properties) {
        if (property.setter() == null && fieldOf(property) != null) {
          wanted.add(property);
        }
      }
      Creator found =
          wanted.isEmpty() || !Creator.isPlain(type) ? null : Creator.taking(type, fields, wanted);
      known = found == null ? this : new BeanType(type, found);
      constructed = known;
    }
    return known.creator == null ? null : known;
  }

  /** The field that holds the property's value; null if its getter computes that. */
  public @Nullable Field fieldOf(Property property) {
    for (Field field : fields) {
      if (field.getName().equals(property.fieldName())) {
        return field;
      }
    }
    return null;
  }

  /** What an object holds for the property, even if it has no getter; null if that is unknown. */
  public @Nullable Object stateOf(Object bean, Property property) {
    if (property.getter() != null) {
      return property.read(bean);
    }
    Field field = fieldOf(property);
    return field != null && field.trySetAccessible() ? Members.get(field, bean) : null;
  }

  /** The fields of the class and its superclasses outside the JDK, inherited ones first. */
  public static List<Field> instanceFields(Class<?> type) {
    if (Types.isJdk(type)) {
      return new ArrayList<>();
    }
    Class<?> parent = type.getSuperclass();
    List<Field> fields = instanceFields(parent == null ? Object.class : parent);
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && !WovenMembers.isProvidersField(field.getName())) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** The name of each field's property, under that name and under the field's own. */
  static Map<String, String> propertyNames(List<Field> fields) {
    Map<String, String> names = new HashMap<>();
    for (Field field : fields) {
      String property = propertyName(field);
      names.put(field.getName(), property);
      names.put(property, property);
    }
    return names;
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

  /** Whether a setter takes the property or, if {@code building} a new object, the creator does. */
  public boolean canWrite(Property property, boolean building) {
    return property.setter() != null
        || (building && creator != null && creator.indexOf(property.name()) >= 0);
  }
}
