package dev.levelled.compiler.internal.planner;

import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.ListWrapping;
import dev.levelled.mapper.internal.engine.Rule;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans the converters of mapper-converters from their rules, so that none of them is called. */
final class BuiltInConverters {
  private static final ValuePlan SKIPPED = new ValuePlan.Skipped();

  private final DozerModel model;

  BuiltInConverters(DozerModel model) {
    this.model = model;
  }

  ValuePlan plan(Place place, Rule declared, @Nullable Class<?> value) {
    if (!model.isExtended() && value == null && !place.field().isDestMapNull()) {
      return SKIPPED; // Stock Dozer calls no converter then.
    }
    // Stock Dozer tells a converter the value's class in place of the field's type.
    Rule rule =
        model.isExtended() || value == null
            ? declared
            : model.stockRule(place.field(), value, place.classFor(value));
    if (rule instanceof Rule.Fixed fixed) {
      return new ValuePlan.Supplied(fixed.value());
    }
    if (rule instanceof Rule.Default fallback) {
      return AddedValues.ifEmpty(
          value,
          new ValuePlan.Supplied(fallback.value()),
          () -> given(place, fallback, Objects.requireNonNull(value)));
    }
    if (rule instanceof Rule.Wrap wrap) {
      return wrapped(place, wrap, value);
    }
    Rule.Unwrap unwrap = (Rule.Unwrap) rule;
    NotCompilable.when(
        Optionals.isOptional(Types.raw(unwrap.target())) && !place.field().isDestMapNull(),
        "a list is unwrapped to an optional while map-null is false");
    ValuePlan only =
        new ValuePlan.Inner(
            ListWrapping::only,
            inner(place, unwrap.target(), unwrap.mapId()),
            findsRoot(unwrap.mapId()));
    return model.isExtended() ? new ValuePlan.Afresh(only) : only;
  }

  private ValuePlan given(Place place, Rule.Default rule, Class<?> value) {
    if (model.isExtended()) {
      return new ValuePlan.Afresh(
          new ValuePlan.Inner(
              UnaryOperator.identity(), inner(place, rule.target(), place.mapId()), false));
    }
    NotCompilable.when(
        Optionals.isOptional(value), "a stock mapper's default-value opens an optional");
    if (Types.boxed(rule.target()).isAssignableFrom(value) && Conversions.isAdded(value)) {
      return new ValuePlan.Then(
          new ValuePlan.Same(), present -> Conversions.copy(Objects.requireNonNull(present)));
    }
    return new ValuePlan.Afresh(
        new ValuePlan.Inner(UnaryOperator.identity(), inner(place, rule.target(), null), false));
  }

  private ValuePlan wrapped(Place place, Rule.Wrap rule, @Nullable Class<?> value) {
    Class<?> container = rule.container();
    Class<?> element = Types.raw(rule.element());
    boolean optional = value != null && Optionals.isOptional(value);
    NotCompilable.when(optional && !model.isExtended(), "a stock mapper wraps an optional");
    ValuePlan empty =
        place.field().isDestMapNull()
            ? new ValuePlan.Supplied(() -> Containers.of(container, element, List.of()))
            : SKIPPED;
    ValuePlan one =
        new ValuePlan.Inner(
            optional ? Optionals::unwrap : UnaryOperator.identity(),
            inner(place, rule.element(), rule.mapId()),
            findsRoot(rule.mapId()));
    UnaryOperator<@Nullable Object> wrap =
        container.isAssignableFrom(ArrayList.class)
            ? BuiltInConverters::listOf
            : mapped -> Containers.of(container, element, Collections.singletonList(mapped));
    return AddedValues.ifEmpty(
        value, empty, () -> new ValuePlan.Afresh(new ValuePlan.Then(one, wrap)));
  }

  private static Object listOf(@Nullable Object element) {
    List<@Nullable Object> list = new ArrayList<>(1);
    list.add(element);
    return list;
  }

  /** In a stock mapper a converter does not know its field, so only the global options apply. */
  private Place inner(Place place, Type type, @Nullable String mapId) {
    return model.isExtended()
        ? place.inner(type, mapId)
        : new Place(place.pair(), model.plainField(), Place.Role.INNER, type, mapId);
  }

  private boolean findsRoot(@Nullable String mapId) {
    return model.isExtended() && mapId != null;
  }
}
