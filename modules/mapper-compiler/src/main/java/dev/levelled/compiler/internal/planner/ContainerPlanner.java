package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.util.CollectionUtils;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.plan.ValuePlan.Container;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans collections, arrays and maps. As in Dozer, the class of the target's field picks the
 * container, also for a collection that is itself an element.
 */
final class ContainerPlanner {
  private final DozerModel model;

  ContainerPlanner(DozerModel model) {
    this.model = model;
  }

  ValuePlan entries(Place place, Class<?> value) {
    FieldMap field = place.field();
    NotCompilable.when(field.isNonCumulativeRelationship(), "a map is non-cumulative");
    return new ValuePlan.Entries(
        new Place(place.pair(), field, Place.Role.MAP_VALUE, null), value, field.isRemoveOrphans());
  }

  ValuePlan elements(Place place, Class<?> value) {
    FieldMap field = withGenericHint(place);
    HintContainer hint = field.getDestHintContainer();
    boolean severalHints = hint != null && hint.hasMoreThanOneHint();
    NotCompilable.when(
        severalHints && field.getSrcHintContainer() == null, "only one side has its several hints");

    Class<?> type = field.getDestFieldType(place.pair().target());
    Container container = container(value, type);
    if (value.isArray() && container == Container.ARRAY) {
      Class<?> from = value.componentType();
      if (type.componentType().isAssignableFrom(from)
          && Modifier.isFinal(from.getModifiers())
          && (from.isPrimitive() || model.isCopiedByReference(from))) {
        return new ValuePlan.ArrayCopy(type.componentType());
      }
      if (from.isPrimitive()) {
        return convertedPrimitives(place, field, value, type);
      }
    }
    Class<?> element = severalHints ? null : elementType(hint, value, type, container);
    return new ValuePlan.Elements(
        new Place(place.pair(), field, Place.Role.ELEMENT, element),
        element == null && !severalHints,
        container,
        type,
        field.isDestMapNull(),
        RelationshipType.NON_CUMULATIVE.equals(field.getRelationshipType())
            ? ValuePlan.Equal.MERGED
            : ValuePlan.Equal.ADDED,
        field.isRemoveOrphans());
  }

  /** Dozer converts these one by one, and applies none of its options for collections. */
  private ValuePlan convertedPrimitives(
      Place place, FieldMap field, Class<?> value, Class<?> type) {
    NotCompilable.when(
        model.isCopiedByReference(value)
            || model.isCopiedByReference(Types.boxed(value.componentType())),
        "primitives are copied by reference");
    Place elements = new Place(place.pair(), field, Place.Role.ELEMENT, type.componentType());
    return ValuePlan.whileEmpty(
        new ValuePlan.Elements(
            elements, false, Container.ARRAY, type, true, ValuePlan.Equal.ADDED, false),
        "converted primitives are added to an array that is not null");
  }

  private FieldMap withGenericHint(Place place) {
    FieldMap field = place.field();
    Class<?> generic =
        field.getDestHintContainer() == null ? field.getGenericType(place.pair().target()) : null;
    return generic == null ? field : model.withHint(field, generic);
  }

  private static Container container(Class<?> value, Class<?> type) {
    boolean list = List.class.isAssignableFrom(value);
    boolean set = Set.class.isAssignableFrom(value);
    if (type.isArray() && (value.isArray() || list || set)) {
      return Container.ARRAY;
    }
    if (Set.class.isAssignableFrom(type) || (type == Collection.class && set)) {
      NotCompilable.when(
          CollectionUtils.isPrimitiveArray(value), "an array of primitives becomes a set");
      return Container.SET;
    }
    // A list that is a map's value stays a list.
    if (List.class.isAssignableFrom(type)
        || type == Collection.class
        || (Map.class.isAssignableFrom(type) && list)) {
      return Container.LIST;
    }
    throw new NotCompilable(
        "Dozer maps no " + value.getTypeName() + " for a field of type " + type.getTypeName());
  }

  private static @Nullable Class<?> elementType(
      @Nullable HintContainer hint, Class<?> value, Class<?> type, Container container) {
    if (container == Container.ARRAY && type.componentType() != Object.class) {
      return type.componentType();
    }
    if (hint != null) {
      return hint.getHint();
    }
    return container == Container.LIST ? value.componentType() : null;
  }
}
