package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;

/**
 * Finds the fields for which Dozer has no usable result, because it fails or leaves values of the
 * wrong type. Those are mapped by their full generic types; all others as Dozer maps them.
 */
final class BeyondDozer {
  private BeyondDozer() {}

  static boolean holdsFor(FieldMap field, Access source, Access target) {
    Type from = source.type();
    Type to = target.type();
    if (target instanceof Access.Drafted
        || (target instanceof Access.Path path && path.last().wrapped())) {
      return true;
    }
    if (isSingle(from) && isSingle(to)) {
      return false;
    }
    if (Types.mentions(from, Optionals::isOptional) || Types.mentions(to, Optionals::isOptional)) {
      return true;
    }
    if (!namesItsTargets(field) && wouldHoldWrongTypes(from, to)) {
      return true;
    }
    if (!Types.mentions(from, BeyondDozer::isAdded) && !Types.mentions(to, BeyondDozer::isAdded)) {
      return false;
    }
    if (Types.isMap(from) && Types.isMap(to)) {
      Type value = Types.argument(to, Map.class, 1);
      return differs(from, to, 0) || differs(from, to, 1) || needsArguments(value);
    }
    if (Types.isMap(from) || Types.isMap(to)) {
      return false;
    }
    return needsArguments(Types.isContainer(Types.raw(to)) ? Types.elementType(to) : to);
  }

  /** Whether the type is a plain class, and no container, map or optional. */
  private static boolean isSingle(Type type) {
    return type instanceof Class<?> plain
        && !Types.isContainer(plain)
        && !Types.isMap(plain)
        && !Optionals.isOptional(plain);
  }

  /** Whether the mapping says what the contents become, so that Dozer needs no type arguments. */
  private static boolean namesItsTargets(FieldMap field) {
    return field.getDestHintContainer() != null
        || field.getMapId() != null
        || field.isCopyByReference()
        || field instanceof MapFieldMap;
  }

  /** Dozer ignores a map's type arguments, and those of an inner list in {@code List<List<T>>}. */
  private static boolean wouldHoldWrongTypes(Type from, Type to) {
    if (!areContainers(from, to)) {
      return partsClash(from, to);
    }
    Type element = Types.elementType(to);
    return element instanceof ParameterizedType && partsClash(Types.elementType(from), element);
  }

  private static boolean partsClash(Type from, Type to) {
    if (Types.isMap(from) && Types.isMap(to)) {
      return clash(Types.argument(from, Map.class, 0), Types.argument(to, Map.class, 0))
          || clash(Types.argument(from, Map.class, 1), Types.argument(to, Map.class, 1));
    }
    return areContainers(from, to) && clash(Types.elementType(from), Types.elementType(to));
  }

  /**
   * Whether the types are unrelated, or have contents that are. An application's own container is
   * not looked into, since one such as {@code Tree extends ArrayList<Tree>} nests without end.
   */
  private static boolean clash(Type from, Type to) {
    Class<?> source = Types.boxed(from);
    Class<?> target = Types.boxed(to);
    boolean related = target.isAssignableFrom(source) || source.isAssignableFrom(target);
    return !related || (Types.isJdk(target) && partsClash(from, to));
  }

  private static boolean areContainers(Type from, Type to) {
    return Types.isContainer(Types.raw(from)) && Types.isContainer(Types.raw(to));
  }

  /** Whether the type is a generic container, map or constructed class; a generic bean is not. */
  private static boolean needsArguments(Type type) {
    Class<?> raw = Types.raw(type);
    return type instanceof ParameterizedType
        && (Types.isContainer(raw) || Types.isMap(raw) || isAdded(raw));
  }

  /** Whether only this library can make the class: by a conversion, a constructor or a builder. */
  private static boolean isAdded(Class<?> type) {
    return Conversions.isAdded(type) || (!Types.isJdk(type) && BeanType.of(type).creator() != null);
  }

  private static boolean differs(Type from, Type to, int argument) {
    return !Types.raw(Types.argument(to, Map.class, argument))
        .isAssignableFrom(Types.raw(Types.argument(from, Map.class, argument)));
  }
}
