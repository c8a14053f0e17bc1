package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.RootPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import org.jspecify.annotations.Nullable;

/** Plans what a call of {@code map} does with the very object that it is given. */
final class RootPlanner {
  private final MappingCatalog catalog;
  private final TargetPlanner targets;
  private final BeanPlanner beans;

  RootPlanner(MappingCatalog catalog, TargetPlanner targets, BeanPlanner beans) {
    this.catalog = catalog;
    this.targets = targets;
    this.beans = beans;
  }

  /** See {@link Planner#root}. */
  RootPlan plan(Class<?> source, Class<?> target, @Nullable String givenId, boolean existing) {
    String mapId = Destination.normalised(givenId);
    ValuePlan conversion = existing ? null : conversion(source, target, mapId);
    if (conversion != null) {
      return new RootPlan(null, conversion);
    }
    ClassMap mapping = catalog.mapping(source, target, mapId);
    ValuePlan converter = catalog.converter(mapping, null, source, target);
    if (converter != null) {
      return new RootPlan(mapping, converter);
    }
    ValuePlan.Bean bean =
        new ValuePlan.Bean(null, source, target, target, mapId, ValuePlan.Reuse.NONE, Object.class);
    if (existing && targets.into(bean, target) == null) {
      throw new IncompatibleValueException(
          "an existing %s cannot be changed. Use map(source, %<s.class) to get a new one."
              .formatted(Types.name(target)));
    }
    ValuePlan plan = existing ? bean : beans.unlessShared(bean);
    // A Date or Calendar can be changed, so the caller gets a copy of it.
    boolean copied =
        plan instanceof ValuePlan.Same && Scalars.isScalar(source) && !Scalars.isImmutable(source);
    return new RootPlan(mapping, copied ? new ValuePlan.Scalar(source, source, null, false) : plan);
  }

  /** The plan for a plain value, such as text that is to become a date; null for a bean. */
  private @Nullable ValuePlan conversion(Class<?> source, Class<?> target, @Nullable String mapId) {
    Configuration configuration = catalog.model().configuration();
    if (!catalog.hasAdditions()
        || configuration.getCustomConverters().findConverter(source, target) != null) {
      return null;
    }
    String format = configuration.getDateFormat();
    ValuePlan scalar = new ValuePlan.Scalar(source, target, format, false);
    if (Conversions.find(source, target) != null) {
      return new ValuePlan.Added(source, target, format, source == String.class ? scalar : null);
    } else if (Enum.class.isAssignableFrom(source) && target.isEnum()) {
      return scalar; // As in a field, even if the pair is declared: no mapping can make a constant.
    } else if (mapId != null || !catalog.isBetweenValues(source, target)) {
      return null;
    } else if (Scalars.yieldsText(target)) {
      throw IncompatibleValueException.noConversion(source, target);
    }
    return scalar;
  }
}
