package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.engine.Slot;
import org.jspecify.annotations.Nullable;

/** Plans what stock Dozer does with a value. The cases stand in its order of precedence. */
final class DozerValues {
  private final DozerModel model;
  private final ContainerPlanner containers;

  DozerValues(DozerModel model) {
    this.model = model;
    this.containers = new ContainerPlanner(model);
  }

  /** The call of the converter that the field names, if it names one. */
  @Nullable ValuePlan byFieldConverter(Place place, @Nullable Class<?> value, Class<?> type) {
    FieldMap field = place.field();
    if (!MappingUtils.isBlankOrNull(field.getCustomConverterId())) {
      CustomConverter converter = model.converterWithId(field.getCustomConverterId());
      NotCompilable.when(
          converter == null, "no converter has the id " + field.getCustomConverterId());
      return new ValuePlan.Converted(() -> converter, field, sourceClass(place, value), type);
    }
    if (!MappingUtils.isBlankOrNull(field.getCustomConverter())) {
      return new ValuePlan.Converted(
          model.converterOfClass(model.load(field.getCustomConverter())),
          field,
          sourceClass(place, value),
          type);
    }
    return null;
  }

  /** The call of the converter that is configured for the two classes, if there is one. */
  @Nullable ValuePlan byClassConverter(Place place, @Nullable Class<?> value, Class<?> type) {
    Class<?> from = sourceClass(place, value);
    Class<?> converter = model.converterClass(place.field().getClassMap(), from, type);
    return converter == null
        ? null
        : new ValuePlan.Converted(model.converterOfClass(converter), place.field(), from, type);
  }

  /** The options are the place's own field, or a slot that stands in for it. */
  ValuePlan plan(Place place, FieldMap options, @Nullable Class<?> value, Class<?> type) {
    ValuePlan converted = byClassConverter(place, value, type);
    if (converted != null) {
      return converted;
    }
    if (value == null) {
      return new ValuePlan.Same();
    }
    ValuePlan plan = unconverted(place, options, value, type);
    if (isThisToThis(options)) {
      NotCompilable.when(!(plan instanceof ValuePlan.Bean), "this is copied to this");
      return new ValuePlan.Bean(options, type, false, false);
    }
    // A bean's step looks for itself, and values are looked for by the site.
    return plan instanceof ValuePlan.Bean || model.isValue(value)
        ? plan
        : new ValuePlan.UnlessMapped(type, options.getMapId(), plan);
  }

  private ValuePlan unconverted(Place place, FieldMap options, Class<?> value, Class<?> type) {
    if (options.isCopyByReference()) {
      return new ValuePlan.Same();
    }
    if (MappingUtils.isSupportedMap(value) && MappingUtils.isSupportedMap(type)) {
      refuseSlot(options);
      return containers.entries(place, value);
    }
    if (model.scalars().accepts(value) || model.scalars().accepts(type)) {
      return ScalarPlanner.plan(options, value, type);
    }
    if (MappingUtils.isSupportedCollection(value) && MappingUtils.isSupportedCollection(type)) {
      refuseSlot(options);
      return containers.elements(place, value);
    }
    if (MappingUtils.isEnumType(value, type)) {
      NotCompilable.when(
          value != type || !Enum.class.isAssignableFrom(value),
          "an enum constant's own class is the target type");
      return new ValuePlan.Same();
    }
    return new ValuePlan.Bean(options, type, true, false);
  }

  private static void refuseSlot(FieldMap options) {
    NotCompilable.when(options instanceof Slot, "a converter of ours maps a whole collection");
  }

  private static Class<?> sourceClass(Place place, @Nullable Class<?> value) {
    return value != null ? value : place.field().getSrcFieldType(place.pair().source());
  }

  static boolean isThisToThis(FieldMap field) {
    return DozerConstants.SELF_KEYWORD.equals(field.getSrcFieldName())
        && DozerConstants.SELF_KEYWORD.equals(field.getDestFieldName());
  }
}
