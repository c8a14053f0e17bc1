package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.ValuePlan;
import org.jspecify.annotations.Nullable;

/** Plans the conversions to and from numbers, text, enums and dates. */
final class ScalarPlanner {
  private final MappingCatalog catalog;
  private final BeanPlanner beans;

  ScalarPlanner(MappingCatalog catalog, BeanPlanner beans) {
    this.catalog = catalog;
    this.beans = beans;
  }

  /** One of the conversions that Dozer lacks, if there is one for the two classes. */
  @Nullable ValuePlan added(Destination at, Class<?> value, Class<?> target) {
    if (Conversions.find(value, target) != null) {
      ValuePlan dozers = value == String.class ? conversion(at, value, target) : null;
      return new ValuePlan.Added(value, target, at.options().getDateFormat(), dozers);
    }
    boolean leftToDozer = Scalars.isScalar(Types.enumOf(value)) || Scalars.isScalar(target);
    if (!leftToDozer && at.mapId() == null && catalog.isBetweenValues(value, target)) {
      throw IncompatibleValueException.noConversion(value, target);
    }
    return null;
  }

  /** The plan for two classes of which at least one is a scalar. */
  ValuePlan plan(Destination at, Class<?> value, Class<?> target) {
    if (at.options() instanceof MapFieldMap
        && !Scalars.isScalar(target)
        && Types.boxed(at.type()).isAssignableFrom(value)) {
      // An entry's hint names the map that holds it, and not this value.
      return conversion(at, value, Types.enumOf(value));
    }
    return !Scalars.yieldsText(target) || target.isAssignableFrom(String.class)
        ? conversion(at, value, target)
        : withoutConversion(at, value, target);
  }

  /**
   * Asked for a class that it cannot convert to, Dozer gives the value's text, even as an element
   * of a {@code List<Address>}. This finds a result that fits, or else fails.
   */
  private ValuePlan withoutConversion(Destination at, Class<?> value, Class<?> target) {
    Class<?> plain = Types.enumOf(value);
    boolean mapsAsBean =
        at.mapId() != null
            || (plain.isEnum() && !Types.isJdk(target))
            || catalog.isDeclared(plain, target);
    if (mapsAsBean && Wanted.isBean(target) && !target.isAssignableFrom(value)) {
      return beans.plan(at, value, new Wanted(target, null));
    }
    Class<?> declared = Types.boxed(at.type());
    if (declared.isAssignableFrom(value)) {
      return Scalars.yieldsText(plain) ? ValuePlan.SAME : conversion(at, value, plain);
    }
    if (declared.isAssignableFrom(String.class)) {
      return conversion(at, value, target);
    }
    if (Scalars.isScalar(declared) && declared != target && !Scalars.yieldsText(declared)) {
      return conversion(at, value, declared); // The hint was for a container around it.
    }
    // Dozer's setter refuses the text, but takes the null that an empty string becomes.
    if (at.isCheckedBySetter() && (value == String.class || !catalog.hasAdditions())) {
      return conversion(at, value, target);
    }
    throw Types.isContainer(declared)
        ? ContainerPlanner.notAContainer(value, at.type())
        : IncompatibleValueException.noConversion(value, at.type());
  }

  private static ValuePlan conversion(Destination at, Class<?> value, Class<?> target) {
    boolean trims = value == String.class && at.options().isTrimStrings();
    Class<?> plain = Types.enumOf(value);
    return plain == Types.boxed(target) && Scalars.isImmutable(plain) && !trims
        ? ValuePlan.SAME
        : new ValuePlan.Scalar(value, target, at.options().getDateFormat(), trims);
  }
}
