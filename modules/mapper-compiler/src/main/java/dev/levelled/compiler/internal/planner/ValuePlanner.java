package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.engine.Rule;
import dev.levelled.mapper.internal.engine.Slot;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans what happens to a value, by asking the planner that its place and its field's rule call
 * for.
 */
public final class ValuePlanner {
  private final DozerModel model;
  private final DozerValues dozer;
  private final AddedValues added;
  private final BuiltInConverters builtIn;

  public ValuePlanner(DozerModel model) {
    this.model = model;
    dozer = new DozerValues(model);
    added = new AddedValues(model, dozer);
    builtIn = new BuiltInConverters(model);
  }

  /** The plan for values of that class, or for null if it is null. */
  public ValuePlan plan(Place place, @Nullable Class<?> value) {
    return orByDozer(
        () ->
            switch (place.role()) {
              case FIELD -> ofField(place, value);
              case ELEMENT -> ofElement(place, value);
              case MAP_VALUE -> value == null ? new ValuePlan.Same() : ofElement(place, value);
              case INNER -> ofInner(place, value);
            });
  }

  static ValuePlan orByDozer(Supplier<ValuePlan> planning) {
    try {
      return planning.get();
    } catch (RuntimeException | LinkageError e) {
      return new ValuePlan.ByDozer(NotCompilable.reasonOf(e));
    }
  }

  private ValuePlan ofField(Place place, @Nullable Class<?> value) {
    Rule rule = model.rule(place.field(), place.pair());
    if (rule instanceof Rule.Typed typed) {
      return added.ofField(place.withType(typed.target()), value);
    }
    if (!(rule instanceof Rule.Dozer)) {
      return builtIn.plan(place, rule, value);
    }
    Class<?> type = place.classFor(value);
    ValuePlan converted = dozer.byFieldConverter(place, value, type);
    if (converted == null) {
      return added.aroundField(place, value, ofDozer(place, value, type));
    }
    // For a built target, a converter's text is trimmed before it is tested for being empty.
    return place.pair().built() && place.field().isTrimStrings()
        ? new ValuePlan.Then(
            converted, result -> result instanceof String text ? text.trim() : result)
        : converted;
  }

  private ValuePlan ofElement(Place place, @Nullable Class<?> value) {
    if (place.role() == Place.Role.ELEMENT && value != null && model.isCopiedByReference(value)) {
      return new ValuePlan.Same();
    }
    Class<?> type = place.classFor(value);
    ValuePlan plan = ofDozer(place, value, type);
    // Dozer takes the field's own collection for the nested one that it should fill.
    boolean nested =
        MappingUtils.isSupportedMap(type)
            || (place.role() == Place.Role.ELEMENT && MappingUtils.isSupportedCollection(type));
    return nested
        ? ValuePlan.whileEmpty(plan, "nested collections are added to a field that is not null")
        : plan;
  }

  private ValuePlan ofInner(Place place, @Nullable Class<?> value) {
    if (model.isExtended()) {
      return added.typed(place, value);
    }
    Class<?> type = place.classFor(value);
    return value == null
        ? new ValuePlan.Same()
        : dozer.plan(place, new Slot(place.field(), type, place.mapId(), null), value, type);
  }

  private ValuePlan ofDozer(Place place, @Nullable Class<?> value, Class<?> type) {
    return model.isExtended()
        ? added.orDozers(place, place.field(), value, type)
        : dozer.plan(place, place.field(), value, type);
  }
}
