package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.util.ReflectionUtils;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a class: those that Dozer sees, and fluent and Kotlin accessors too. */
final class PropertySearch {
  private PropertySearch() {}

  /** The properties by name: those with a field in the order of the fields, and then the others. */
  static Map<String, Property> in(Class<?> type, List<Field> fields) {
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
    for (Field field : fields) {
      String name =
          standard.containsKey(field.getName()) ? field.getName() : BeanType.propertyName(field);
      Property property = describe(type, name, standard.remove(name), field);
      add(found, property != null ? property : ofValueClass(type, field, standard));
    }
    for (PropertyDescriptor descriptor : standard.values()) {
      add(found, describe(type, descriptor.getName(), descriptor, null));
    }
    return found;
  }

  private static void add(Map<String, Property> found, @Nullable Property property) {
    if (property != null) {
      found.putIfAbsent(property.name(), property);
    }
  }

  /**
   * Kotlin stores a value class as the value inside it, and gives the accessors names such as
   * {@code getId-x7Qz}. This takes those out of the standard properties, and makes one of them.
   */
  private static @Nullable Property ofValueClass(
      Class<?> type, Field field, Map<String, PropertyDescriptor> standard) {
    Method getter = null;
    Method setter = null;
    for (PropertyDescriptor each : List.copyOf(standard.values())) {
      if (each.getName().startsWith(field.getName() + "-")) {
        standard.remove(each.getName());
        getter = each.getReadMethod() != null ? each.getReadMethod() : getter;
        setter = each.getWriteMethod() != null ? each.getWriteMethod() : setter;
      }
    }
    if (getter == null) {
      return null;
    }
    Type stored = Types.resolve(field.getGenericType(), type);
    return new Property(field.getName(), field.getName(), getter, setter, stored, stored, true);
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

  /** A method counts as a fluent accessor only beside a field of its name and type. */
  private static @Nullable Method fluentGetter(Class<?> type, Field field) {
    return BeanType.publicMethods(type, field.getName(), 0)
        .filter(method -> agrees(method.getGenericReturnType(), field))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Method setter(Class<?> type, String name, Field field) {
    if (Modifier.isFinal(field.getModifiers())) {
      return null; // Such a method returns a changed copy.
    }
    return BeanType.publicMethods(type, name, 1)
        .filter(method -> agrees(method.getGenericParameterTypes()[0], field))
        .min(Comparator.comparing(method -> method.getParameterTypes()[0] != field.getType()))
        .orElse(null);
  }

  private static boolean agrees(Type accessor, Field field) {
    return Types.boxed(Optionals.contentType(accessor))
        .isAssignableFrom(Types.boxed(Optionals.contentType(field.getGenericType())));
  }
}
