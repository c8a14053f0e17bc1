package dev.levelled.mapper.internal.introspection;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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

  /** Takes the longest constructor all of whose parameters are known to be fields. */
  static @Nullable Creator find(Class<?> type, List<Field> fields) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return null;
    }
    List<Constructor<?>> constructors = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    constructors.sort(
        Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
            .reversed()
            .thenComparing(Constructor::toString));
    Map<String, String> properties = new HashMap<>();
    for (Field field : fields) {
      String property = BeanType.propertyName(field);
      properties.put(field.getName(), property);
      properties.put(property, property);
    }
    for (Constructor<?> constructor : constructors) {
      Type[] types = constructor.getGenericParameterTypes();
      if (types.length == 0
          || types.length != constructor.getParameterCount()
          || constructor.isSynthetic()) {
        continue;
      }
      List<String> names = ParameterNames.of(constructor, fields);
      if (names.size() == types.length && properties.keySet().containsAll(names)) {
        return new ConstructorCreator(
            constructor,
            IntStream.range(0, types.length)
                .mapToObj(
                    i ->
                        new Parameter(
                            requireNonNull(properties.get(names.get(i))),
                            Types.resolve(types[i], type)))
                .toList());
      }
    }
    return null;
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
    try {
      return constructor.newInstance(complete);
    } catch (InvocationTargetException refused) {
      if (keepsDefaults && Arrays.stream(complete).anyMatch(Objects::isNull)) {
        return blank(); // The constructor checks for null, and the class has a way to do without.
      }
      throw refused;
    }
  }

  private Object blank() throws ReflectiveOperationException {
    return requireNonNull(Types.plainConstructor(constructor.getDeclaringClass())).newInstance();
  }

  private void fillDefaults(@Nullable Object[] arguments) throws ReflectiveOperationException {
    Object defaults = blank();
    for (Field field : BeanType.instanceFields(defaults.getClass())) {
      int i = indexOf(BeanType.propertyName(field));
      if (i >= 0 && isAbsent(arguments[i])) {
        Object value = FieldUtils.readField(field, defaults, true);
        arguments[i] = Types.boxed(parameters().get(i).type()).isInstance(value) ? value : null;
      }
    }
  }
}
