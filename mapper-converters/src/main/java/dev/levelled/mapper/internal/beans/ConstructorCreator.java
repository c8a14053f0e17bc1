package dev.levelled.mapper.internal.beans;

import dev.levelled.mapper.internal.values.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Constructs a record, or a class whose constructor's parameters are named like its fields. */
final class ConstructorCreator extends Creator {
  private final Constructor<?> constructor;

  private ConstructorCreator(Constructor<?> constructor, List<Parameter> parameters) {
    super(constructor.getDeclaringClass(), parameters);
    this.constructor = constructor;
    constructor.trySetAccessible();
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
    List<String> fieldNames = fields.stream().map(Field::getName).toList();
    for (Constructor<?> constructor : constructors) {
      Type[] types = constructor.getGenericParameterTypes();
      if (types.length == 0
          || types.length != constructor.getParameterCount()
          || constructor.isSynthetic()) {
        continue;
      }
      List<String> names = ParameterNames.of(constructor, fields);
      if (names.size() == types.length && fieldNames.containsAll(names)) {
        return new ConstructorCreator(
            constructor,
            IntStream.range(0, types.length)
                .mapToObj(i -> new Parameter(names.get(i), Types.resolve(types[i], type)))
                .toList());
      }
    }
    return null;
  }

  @Override
  public Constructor<?> constructor() {
    return constructor;
  }

  @Override
  Object construct(@Nullable Object[] arguments) throws ReflectiveOperationException {
    @Nullable Object[] complete = arguments.clone();
    for (int i = 0; i < complete.length; i++) {
      if (complete[i] == null || isAbsent(complete[i])) {
        complete[i] = absentValue(parameters().get(i).type());
      }
    }
    return constructor.newInstance(complete);
  }
}
