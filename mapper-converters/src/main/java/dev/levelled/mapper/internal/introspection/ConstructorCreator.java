package dev.levelled.mapper.internal.introspection;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/** Constructs a record, or a class whose constructor's parameters are named like its fields. */
final class ConstructorCreator extends Creator {
  private final Constructor<?> constructor;

  /** Whether an unmapped field keeps what a no-argument constructor would give it. */
  private final boolean keepsDefaults;

  private ConstructorCreator(Constructor<?> constructor, List<Parameter> parameters) {
    super(constructor.getDeclaringClass(), parameters);
    this.constructor = constructor;
    constructor.trySetAccessible();
    Class<?> type = constructor.getDeclaringClass();
    keepsDefaults = !type.isRecord() && Types.canInstantiate(type);
  }

  static Creator canonical(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    try {
      return new ConstructorCreator(
          record.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new)),
          Arrays.stream(components)
              .map(
                  each ->
                      new Parameter(each.getName(), Types.resolve(each.getGenericType(), record)))
              .toList());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every record has a canonical constructor", e);
    }
  }

  /** The constructors all of whose parameters are known to be fields, the longest first. */
  static Stream<Creator> all(Class<?> type, List<Field> fields) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return Stream.empty();
    }
    return Arrays.stream(type.getDeclaredConstructors())
        .sorted(
            Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                .reversed()
                .thenComparing(Constructor::toString))
        .flatMap(constructor -> Stream.ofNullable(of(constructor, fields)));
  }

  private static @Nullable Creator of(Constructor<?> constructor, List<Field> fields) {
    Type[] types = constructor.getGenericParameterTypes();
    if (types.length == 0
        || types.length != constructor.getParameterCount()
        || constructor.isSynthetic()) {
      return null;
    }
    Map<String, String> properties = BeanType.propertyNames(fields);
    List<Parameter> parameters = new ArrayList<>();
    for (String name : ParameterNames.of(constructor, fields)) {
      String property = properties.get(name);
      if (property == null || parameters.size() == types.length) {
        return null;
      }
      Type type = Types.resolve(types[parameters.size()], constructor.getDeclaringClass());
      parameters.add(new Parameter(property, type));
    }
    return parameters.size() == types.length
        ? new ConstructorCreator(constructor, parameters)
        : null;
  }

  @Override
  Object construct(@Nullable Object[] arguments) throws ReflectiveOperationException {
    @Nullable Object[] complete = arguments.clone();
    if (keepsDefaults && Arrays.stream(complete).anyMatch(Creator::isAbsent)) {
      fillDefaults(complete);
    }
    for (int i = 0; i < complete.length; i++) {
      if (complete[i] == null || isAbsent(complete[i])) {
        complete[i] = absentValue(parameters().get(i).type());
      }
    }
    return constructor.newInstance(complete);
  }

  private void fillDefaults(@Nullable Object[] arguments) throws ReflectiveOperationException {
    Object defaults =
        requireNonNull(Types.plainConstructor(constructor.getDeclaringClass())).newInstance();
    for (Field field : BeanType.instanceFields(defaults.getClass())) {
      int i = indexOf(BeanType.propertyName(field));
      if (i >= 0 && isAbsent(arguments[i])) {
        Object value = FieldUtils.readField(field, defaults, true);
        arguments[i] = Types.boxed(parameters().get(i).type()).isInstance(value) ? value : null;
      }
    }
  }
}
