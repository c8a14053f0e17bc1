package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;

/**
 * Tells the fields that must be mapped by their full generic types from those that Dozer can do.
 */
final class Generics {
  private Generics() {}

  /** Whether the types say something that Dozer, which sees one type argument at most, needs. */
  static boolean areBeyondDozer(FieldMap field, Type from, Type to) {
    if (Types.mentions(from, Optionals::isOptional) || Types.mentions(to, Optionals::isOptional)) {
      return true;
    }
    if (!namesItsTargets(field) && wouldHoldWrongTypes(from, to)) {
      return true;
    }
    if (!Types.mentions(from, Generics::isAdded) && !Types.mentions(to, Generics::isAdded)) {
      return false;
    }
    if (isMap(from) && isMap(to)) {
      Type value = Types.argument(to, Map.class, 1);
      return differs(from, to, 0) || differs(from, to, 1) || needsArguments(value);
    }
    if (isMap(from) || isMap(to)) {
      return false;
    }
    return needsArguments(Containers.isContainer(Types.raw(to)) ? Containers.elementType(to) : to);
  }

  private static boolean namesItsTargets(FieldMap field) {
    return field.getDestHintContainer() != null
        || field.getMapId() != null
        || field.isCopyByReference()
        || field instanceof MapFieldMap;
  }

  /** Dozer reads no type argument of a map, and none of a collection's elements. */
  private static boolean wouldHoldWrongTypes(Type from, Type to) {
    if (!areContainers(from, to)) {
      return partsClash(from, to);
    }
    Type element = Containers.elementType(to);
    return element instanceof ParameterizedType
        && partsClash(Containers.elementType(from), element);
  }

  private static boolean partsClash(Type from, Type to) {
    if (isMap(from) && isMap(to)) {
      return clash(Types.argument(from, Map.class, 0), Types.argument(to, Map.class, 0))
          || clash(Types.argument(from, Map.class, 1), Types.argument(to, Map.class, 1));
    }
    return areContainers(from, to)
        && clash(Containers.elementType(from), Containers.elementType(to));
  }

  /** Only the JDK's containers are looked into, since an application's may hold themselves. */
  private static boolean clash(Type from, Type to) {
    Class<?> source = Types.boxed(from);
    Class<?> target = Types.boxed(to);
    boolean related = target.isAssignableFrom(source) || source.isAssignableFrom(target);
    return !related || (Types.isJdk(target) && partsClash(from, to));
  }

  private static boolean areContainers(Type from, Type to) {
    return Containers.isContainer(Types.raw(from)) && Containers.isContainer(Types.raw(to));
  }

  /** Whether the type is a generic container, map or constructed class; a generic bean is not. */
  private static boolean needsArguments(Type type) {
    Class<?> raw = Types.raw(type);
    return type instanceof ParameterizedType
        && (Containers.isContainer(raw) || isMap(raw) || isAdded(raw));
  }

  private static boolean isAdded(Class<?> type) {
    return Conversions.isAdded(type) || (!Types.isJdk(type) && BeanType.of(type).creator() != null);
  }

  private static boolean isMap(Type type) {
    return Map.class.isAssignableFrom(Types.raw(type));
  }

  private static boolean differs(Type from, Type to, int argument) {
    return !Types.raw(Types.argument(to, Map.class, argument))
        .isAssignableFrom(Types.raw(Types.argument(from, Map.class, argument)));
  }
}
