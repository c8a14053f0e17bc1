package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans what happens to a value. The order of the cases here is Dozer's order of precedence. */
public final class ValuePlanner {
  private final DozerModel model;
  private final ContainerPlanner containers;

  public ValuePlanner(DozerModel model) {
    this.model = model;
    this.containers = new ContainerPlanner(model);
  }

  /** The plan for values of that class, or for null if it is null. */
  public ValuePlan plan(Place place, @Nullable Class<?> value) {
    try {
      if (place.role() == Place.Role.ELEMENT && value != null && model.isCopiedByReference(value)) {
        return new ValuePlan.Same();
      }
      Class<?> type = place.typeFor(value);
      ValuePlan plan = plan(place, value, type);
      boolean nested =
          place.role() != Place.Role.FIELD
              && isContainer(type)
              && (plan instanceof ValuePlan.Entries || place.role() == Place.Role.ELEMENT);
      return nested
          ? new ValuePlan.WhileEmpty(
              plan, "nested collections are added to a field that is not null")
          : plan;
    } catch (RuntimeException | LinkageError e) {
      return new ValuePlan.ByDozer(NotCompilable.reasonOf(e));
    }
  }

  private ValuePlan plan(Place place, @Nullable Class<?> value, Class<?> type) {
    FieldMap field = place.field();
    Class<?> from = value != null ? value : field.getSrcFieldType(place.pair().source());
    Supplier<CustomConverter> converter = converter(place, from, type);
    if (converter != null) {
      return new ValuePlan.Converted(converter, field, from, type);
    }
    if (value == null) {
      return new ValuePlan.Same();
    }
    ValuePlan plan = unconverted(place, value, type);
    if (isThisToThis(field)) {
      NotCompilable.when(!(plan instanceof ValuePlan.Bean), "this is copied to this");
      return new ValuePlan.Bean(Void.class, field.getMapId());
    }
    // A bean's step looks for itself, and values are looked for by the site.
    return plan instanceof ValuePlan.Bean || model.isValue(value)
        ? plan
        : new ValuePlan.UnlessMapped(type, field.getMapId(), plan);
  }

  private @Nullable Supplier<CustomConverter> converter(Place place, Class<?> from, Class<?> to) {
    FieldMap field = place.field();
    if (place.role() == Place.Role.FIELD) {
      if (!MappingUtils.isBlankOrNull(field.getCustomConverterId())) {
        CustomConverter converter = model.converterWithId(field.getCustomConverterId());
        NotCompilable.when(
            converter == null, "no converter has the id " + field.getCustomConverterId());
        return () -> converter;
      }
      if (!MappingUtils.isBlankOrNull(field.getCustomConverter())) {
        return model.converterOfClass(model.load(field.getCustomConverter()));
      }
    }
    Class<?> forTypes = model.converterClass(field.getClassMap(), from, to);
    return forTypes == null ? null : model.converterOfClass(forTypes);
  }

  private ValuePlan unconverted(Place place, Class<?> value, Class<?> type) {
    FieldMap field = place.field();
    if (field.isCopyByReference()) {
      return new ValuePlan.Same();
    }
    if (MappingUtils.isSupportedMap(value) && MappingUtils.isSupportedMap(type)) {
      return containers.entries(place, value);
    }
    if (model.scalars().accepts(value) || model.scalars().accepts(type)) {
      return ScalarPlanner.plan(field, value, type);
    }
    if (MappingUtils.isSupportedCollection(value) && MappingUtils.isSupportedCollection(type)) {
      return containers.elements(place, value);
    }
    if (MappingUtils.isEnumType(value, type)) {
      NotCompilable.when(
          value != type || !Enum.class.isAssignableFrom(value),
          "an enum constant's own class is the target type");
      return new ValuePlan.Same();
    }
    return new ValuePlan.Bean(type, field.getMapId());
  }

  private static boolean isThisToThis(FieldMap field) {
    return DozerConstants.SELF_KEYWORD.equals(field.getSrcFieldName())
        && DozerConstants.SELF_KEYWORD.equals(field.getDestFieldName());
  }

  private static boolean isContainer(Class<?> type) {
    return MappingUtils.isSupportedCollection(type) || MappingUtils.isSupportedMap(type);
  }
}
