package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The class that a destination asks a value to become. Dozer has two answers, and consults them at
 * different points.
 *
 * @param type the class by which converters, earlier targets and the kind of mapping are chosen
 * @param hint the class that the field's {@code b-hint} names for this value, if it has one
 */
record Wanted(Class<?> type, @Nullable Class<?> hint) {
  static Wanted at(Destination at, Class<?> value, MappingCatalog catalog) {
    Class<?> hint = hint(at, value);
    if (hint != null && hintNamesType(at, value)) {
      return new Wanted(hint, hint);
    }
    return new Wanted(
        keepsOwnClass(at, value, hint, catalog)
            ? catalog.model().realClass(Types.enumOf(value))
            : Types.raw(at.type()),
        hint);
  }

  /** The class of the result. */
  Class<?> target() {
    return hint != null ? hint : type;
  }

  /** Whether objects of the class are mapped field by field. */
  static boolean isBean(Class<?> value) {
    return !Scalars.isScalar(Types.enumOf(value))
        && !Types.isContainer(value)
        && !Types.isMap(value);
  }

  /**
   * A hint that does not fit the destination is meant for another level, such as the elements of an
   * inner list. At the field itself Dozer uses it regardless, and leaves the setter to refuse it.
   */
  private static @Nullable Class<?> hint(Destination at, Class<?> value) {
    if (!at.hinted() || at.options().getDestHintContainer() == null) {
      return null;
    }
    Class<?> hint = at.options().getDestHintType(value);
    boolean regardless = (at.role() == Role.FIELD || at.field().iterates()) && !at.beyondDozer();
    return hint != null
            && (regardless || Types.boxed(at.type()).isAssignableFrom(Types.boxed(hint)))
        ? hint
        : null;
  }

  /** For an element, a hint takes the place of the declared type altogether. */
  private static boolean hintNamesType(Destination at, Class<?> value) {
    return switch (at.role()) {
      case FIELD -> at.options().isDestFieldIndexed();
      // Under a single hint, Dozer reuses any earlier target that fits the array.
      case ELEMENT ->
          !isInArrayOfBeans(at) || at.options().getDestHintContainer().hasMoreThanOneHint();
      case OPEN_ELEMENT -> true;
      case NESTED -> isBean(value);
      case MAP_VALUE, LISTED, CONTENT -> false;
    };
  }

  private static boolean isInArrayOfBeans(Destination at) {
    Class<?> element = Types.raw(at.type());
    return !at.beyondDozer()
        && !at.field().iterates()
        && Types.raw(at.field().target().type()).isArray()
        && element != Object.class
        && !Modifier.isAbstract(element.getModifiers())
        && isBean(element);
  }

  /** Whether the value is asked for as its own class, and not as the declared one. */
  private static boolean keepsOwnClass(
      Destination at, Class<?> value, @Nullable Class<?> hint, MappingCatalog catalog) {
    Class<?> declared = Types.raw(at.type());
    if (!declared.isAssignableFrom(value)) {
      // Dozer asks for a map's value as its own class, and lets the hint or map-id change that.
      return at.role() == Role.MAP_VALUE
          && (hint != null || at.mapId() != null)
          && !at.beyondDozer()
          && isBean(value);
    }
    if (at.beyondDozer()) {
      // Only where the declared class could not be made, and no mapping says what to make.
      return (declared == Object.class || Modifier.isAbstract(declared.getModifiers()))
          && !declared.isArray()
          && at.mapId() == null
          && !catalog.isDeclared(value, declared);
    }
    return switch (at.role()) {
      case OPEN_ELEMENT, NESTED, MAP_VALUE -> true;
      case FIELD -> isEntry(at, declared, value);
      case ELEMENT, LISTED, CONTENT -> false;
    };
  }

  /** Whether the field goes to, or comes from, an entry of a map that stands in for a bean. */
  private static boolean isEntry(Destination at, Class<?> declared, Class<?> value) {
    if (at.field().target() instanceof Access.Entry entry) {
      return entry.holder() instanceof Access.Self;
    }
    return at.options() instanceof MapFieldMap
        && (declared == Object.class || Scalars.isScalar(value));
  }
}
