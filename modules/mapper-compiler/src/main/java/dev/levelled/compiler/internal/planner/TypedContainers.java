package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Plans the collections, arrays and maps that our builder's mapper opens itself. */
@SuppressWarnings("unchecked") // A field's collection takes whatever its mapping makes.
final class TypedContainers {
  private final DozerModel model;

  TypedContainers(DozerModel model) {
    this.model = model;
  }

  ValuePlan collection(Place place, Class<?> value, Type type) {
    Class<?> declared = Types.raw(type);
    boolean keepsArray = declared == Object.class && value.isArray();
    boolean keepsSet = Set.class.isAssignableFrom(value) && declared.isAssignableFrom(Set.class);
    Class<?> container = keepsArray ? value : keepsSet ? Set.class : declared;
    Type element =
        keepsArray
            ? value.componentType()
            : declared == Object.class ? Object.class : Containers.elementType(type);
    Class<?> elementClass = Types.raw(element);

    FieldMap field = place.field();
    boolean cumulative = !RelationshipType.NON_CUMULATIVE.equals(field.getRelationshipType());
    ValuePlan list =
        new ValuePlan.Elements(
            place.inner(element, place.mapId()),
            false,
            ValuePlan.Container.LIST,
            List.class,
            field.isDestMapNull(),
            cumulative ? ValuePlan.Equal.ADDED : ValuePlan.Equal.DROPPED,
            false);

    ValuePlan made;
    if (container == value
        && elementClass.isPrimitive()
        && model.converterClass(field.getClassMap(), Types.boxed(element), elementClass) == null) {
      made = new ValuePlan.ArrayCopy(elementClass);
    } else {
      made =
          container.isAssignableFrom(ArrayList.class)
              ? list
              : new ValuePlan.Then(
                  list,
                  mapped ->
                      Containers.of(
                          container, elementClass, (List<?>) Objects.requireNonNull(mapped)));
    }
    ValuePlan dozer =
        new ValuePlan.ByDozer(
            "optionals or built objects are merged with those that the field holds");
    ValuePlan added =
        new ValuePlan.Joined(
            list,
            (mapped, present) ->
                addAll(
                    (List<Object>) mapped, (Collection<Object>) present, field.isRemoveOrphans()));
    return madeOrExtended(
        place,
        made,
        cumulative ? new ValuePlan.IfPresent(Collection.class::isInstance, added, dozer) : dozer);
  }

  static ValuePlan map(Place place, Type type) {
    boolean clears = place.field().isRemoveOrphans();
    ValuePlan added =
        new ValuePlan.Joined(
            entries(place, type),
            (mapped, present) -> putAll(mapped, (Map<Object, Object>) present, clears));
    ValuePlan made = newMap(place, type);
    return madeOrExtended(
        place,
        made,
        new ValuePlan.IfPresent(
            Map.class::isInstance, ifKeysFit(type, added), new ValuePlan.Afresh(made)));
  }

  static ValuePlan newMap(Place place, Type type) {
    Class<?> container = Types.raw(type);
    Class<?> key = keyClass(type);
    ValuePlan entries = entries(place, type);
    return ifKeysFit(
        type,
        container.isAssignableFrom(LinkedHashMap.class)
            ? entries
            : new ValuePlan.Then(
                entries,
                mapped ->
                    putAll(
                        Objects.requireNonNull(mapped), Containers.newMap(container, key), false)));
  }

  private static ValuePlan madeOrExtended(Place place, ValuePlan made, ValuePlan extended) {
    return place.pair().built()
        ? made
        : new ValuePlan.IfPresent(new Rigidity().negate(), extended, new ValuePlan.Afresh(made));
  }

  private static ValuePlan entries(Place place, Type type) {
    return new ValuePlan.Entries(
        place.inner(Types.argument(type, Map.class, 1), place.mapId()), LinkedHashMap.class, false);
  }

  private static ValuePlan ifKeysFit(Type type, ValuePlan plan) {
    Class<?> key = keyClass(type);
    return new ValuePlan.IfValue(
        map -> allAre(((Map<?, ?>) map).keySet(), key),
        plan,
        new ValuePlan.ByDozer("the keys of a map are converted"));
  }

  private static Class<?> keyClass(Type map) {
    return Types.raw(Types.argument(map, Map.class, 0));
  }

  private static boolean allAre(Set<?> keys, Class<?> type) {
    for (Object key : keys) {
      if (!type.isInstance(key)) {
        return false;
      }
    }
    return true;
  }

  private static Object addAll(List<Object> mapped, Collection<Object> present, boolean clears) {
    if (!clears) {
      mapped.addAll(0, present);
    }
    present.clear();
    present.addAll(mapped);
    return present;
  }

  private static Object putAll(Object mapped, Map<Object, Object> present, boolean clears) {
    if (clears) {
      present.clear();
    }
    present.putAll((Map<?, ?>) mapped);
    return present;
  }
}
