package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plans collections, arrays and maps. */
final class ContainerPlanner {
  private final MappingCatalog catalog;

  ContainerPlanner(MappingCatalog catalog) {
    this.catalog = catalog;
  }

  ValuePlan entries(Destination outer, Class<?> value, @Nullable Class<?> hint) {
    // A hint that names a map is for this one, and not for its values.
    Destination at = hint != null && Types.isMap(hint) ? outer.withoutHint() : outer;
    Type type = Types.isMap(at.type()) ? at.type() : Map.class;
    boolean keepsClass =
        !at.beyondDozer()
            && Types.raw(type).isAssignableFrom(value)
            && (Types.canInstantiate(value) || !catalog.hasAdditions())
            && !(isFrameworks(value, at.field().pair()) && hasJdkMap(Types.raw(type)));
    return new ValuePlan.Entries(
        at.inner(Role.NESTED, Types.argument(type, Map.class, 0)).withoutHint().withMapId(null),
        at.inner(Role.MAP_VALUE, Types.argument(type, Map.class, 1)),
        keepsClass ? value : Types.raw(type),
        keepsClass,
        at.options().isRemoveOrphans(),
        at.options().isNonCumulativeRelationship(),
        catalog.hasAdditions());
  }

  /**
   * Whether a map's class is neither the JDK's nor the application's, whose packages begin as those
   * of its beans do. A new instance of a framework's map may be of no use: Hibernate's throws.
   */
  private static boolean isFrameworks(Class<?> map, ClassPair pair) {
    String origin = origin(map);
    return !Types.isJdk(map)
        && (map.getName().matches("org\\.(hibernate|eclipse\\.persistence)\\..*")
            || !(origin.equals(origin(pair.source()))
                || origin.equals(origin(pair.targetClass()))));
  }

  /** The first two names of the class's package, such as {@code com.shop}. */
  private static String origin(Class<?> type) {
    String name = type.getPackageName();
    int end = StringUtils.ordinalIndexOf(name, ".", 2);
    return end < 0 ? name : name.substring(0, end);
  }

  private static boolean hasJdkMap(Class<?> declared) {
    return Stream.of(LinkedHashMap.class, TreeMap.class, ConcurrentHashMap.class)
        .anyMatch(declared::isAssignableFrom);
  }

  /** The elements of a collection or array, for a destination that wants that kind of container. */
  ValuePlan elements(Destination outer, Class<?> value, Class<?> wanted, @Nullable Class<?> hint) {
    // A hint for an inner or indexed collection may name that collection, and not its elements.
    boolean whole = outer.role() == Role.FIELD && !outer.options().isDestFieldIndexed();
    boolean hintedHere = !whole && hint != null && Types.isContainer(hint);
    Destination at = hintedHere ? outer.withoutHint() : outer;
    Class<?> declared = Types.raw(at.type());
    Type type =
        Types.isContainer(declared) ? at.type() : wanted.isArray() ? wanted : Collection.class;
    Class<?> container = container(Types.raw(type), value, at.beyondDozer());
    Type element = Types.elementType(type);
    FieldMap options = at.options();

    if (value.isArray() && container.isArray()) {
      Class<?> from = value.componentType();
      boolean unconverted =
          !at.beyondDozer()
              || catalog.converter(options.getClassMap(), options, from, container.componentType())
                  == null;
      if (container.componentType().isAssignableFrom(from)
          && Modifier.isFinal(from.getModifiers())
          && unconverted
          && (from.isPrimitive() || catalog.isCopiedByReference(from))) {
        return new ValuePlan.ArrayCopy(container.componentType());
      }
      if (from.isPrimitive()) {
        // Dozer converts these one by one, and applies none of its options for collections.
        return new ValuePlan.Elements(
            at.inner(Role.ELEMENT, element),
            container,
            Collection.class,
            true,
            false,
            ValuePlan.Orphans.KEPT,
            false);
      }
    }
    Role role = !whole ? Role.NESTED : namesElements(at, type) ? Role.ELEMENT : Role.OPEN_ELEMENT;
    // From a Line[] into a raw list, Dozer asks for every element as a Line.
    boolean byComponent =
        role == Role.OPEN_ELEMENT
            && container == ArrayList.class
            && options.getDestHintContainer() == null
            && value.isArray()
            && value != Object[].class
            && Types.raw(element).isAssignableFrom(Types.boxed(value.componentType()));
    // From a list into a field of type Collection, Dozer discards a set that the field holds.
    boolean replacesSet =
        declared == Collection.class
            && container == ArrayList.class
            && !at.beyondDozer()
            && hasSetter(at);
    return new ValuePlan.Elements(
        byComponent ? at.inner(Role.ELEMENT, value.componentType()) : at.inner(role, element),
        container,
        replacesSet ? List.class : Collection.class,
        options.isDestMapNull(),
        RelationshipType.NON_CUMULATIVE.equals(options.getRelationshipType()),
        orphans(at),
        catalog.hasAdditions());
  }

  private static ValuePlan.Orphans orphans(Destination at) {
    if (!at.options().isRemoveOrphans()) {
      return ValuePlan.Orphans.KEPT;
    }
    return at.beyondDozer() ? ValuePlan.Orphans.CLEARED : ValuePlan.Orphans.REMOVED;
  }

  /**
   * The class of a new container. A set keeps its order only where Dozer has no result to match.
   */
  private static Class<?> container(Class<?> declared, Class<?> value, boolean beyondDozer) {
    boolean set = Set.class.isAssignableFrom(value) || Set.class.isAssignableFrom(declared);
    if (set && declared.isAssignableFrom(HashSet.class)) {
      return beyondDozer ? LinkedHashSet.class : HashSet.class;
    }
    if (declared.isAssignableFrom(ArrayList.class)) {
      return ArrayList.class;
    }
    return !beyondDozer && declared.isAssignableFrom(TreeSet.class) ? TreeSet.class : declared;
  }

  /** Whether the declaration names the class of the elements in a way that Dozer sees. */
  private static boolean namesElements(Destination at, Type type) {
    if (Types.raw(type).isArray()) {
      return type != Object[].class;
    }
    if (at.beyondDozer()) {
      return true;
    }
    if (!(type instanceof ParameterizedType)
        || Types.elementType(type) instanceof TypeVariable<?>) {
      return false;
    }
    if (!(at.field().target() instanceof Access.Path path)) {
      return at.field().target() instanceof Access.Described;
    }
    Member setter = path.last().setter();
    Type written =
        setter instanceof Method method
            ? method.getGenericParameterTypes()[0]
            : setter instanceof Field field ? field.getGenericType() : Object.class;
    return written instanceof ParameterizedType generic
        && !(generic.getActualTypeArguments()[0] instanceof WildcardType);
  }

  static IncompatibleValueException notAContainer(Class<?> value, Type type) {
    return new IncompatibleValueException(
        "one %s does not make a %s. Use the converter \"%s\"."
            .formatted(Types.name(value), Types.name(type), ConverterRules.LIST));
  }

  static boolean hasSetter(Destination at) {
    return !(at.field().target() instanceof Access.Path path) || path.last().setter() != null;
  }
}
