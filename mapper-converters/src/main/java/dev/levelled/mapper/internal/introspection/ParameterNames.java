package dev.levelled.mapper.internal.introspection;

import java.beans.ConstructorProperties;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;

/** Finds which field each parameter of a constructor is for. It never guesses between two. */
final class ParameterNames {
  private ParameterNames() {}

  /** The parameters' names; fewer than there are parameters when they cannot be known. */
  static List<String> of(Constructor<?> constructor, List<Field> fields) {
    ConstructorProperties declared = constructor.getAnnotation(ConstructorProperties.class);
    if (declared != null) {
      return List.of(declared.value());
    }
    if (constructor.getParameters()[0].isNamePresent()) {
      return Arrays.stream(constructor.getParameters())
          .map(java.lang.reflect.Parameter::getName)
          .toList();
    }
    CompiledConstructor compiled = CompiledConstructor.read(constructor);
    if (!compiled.names().isEmpty()) {
      return compiled.names();
    }
    List<Type> types = List.of(constructor.getGenericParameterTypes());
    List<Field> own =
        fields.stream()
            .filter(field -> field.getDeclaringClass() == constructor.getDeclaringClass())
            .toList();
    if (compiled.byLombok() && own.stream().map(Field::getGenericType).toList().equals(types)) {
      return own.stream().map(Field::getName).toList();
    }
    return types.stream()
        .distinct()
        .map(type -> fields.stream().filter(field -> field.getGenericType().equals(type)).toList())
        .filter(candidates -> candidates.size() == 1)
        .map(candidates -> candidates.get(0).getName())
        .toList();
  }
}
