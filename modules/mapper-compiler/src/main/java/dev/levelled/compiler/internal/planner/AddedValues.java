package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversion;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.FieldTypes;
import dev.levelled.mapper.internal.engine.Slot;
import dev.levelled.mapper.internal.engine.TypedValues;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans what a mapper from our builder adds to Dozer: conversions, optionals, and values mapped by
 * their full generic type. The decisions are those of {@link TypedValues}, taken once for a class.
 */
final class AddedValues {
  private final DozerModel model;
  private final DozerValues dozer;
  private final TypedContainers containers;

  AddedValues(DozerModel model, DozerValues dozer) {
    this.model = model;
    this.dozer = dozer;
    this.containers = new TypedContainers(model);
  }

  /** One plan for null and empty optionals, and another for everything else. */
  static ValuePlan ifEmpty(@Nullable Class<?> value, ValuePlan empty, Supplier<ValuePlan> present) {
    if (value == null) {
      return empty;
    }
    return Optionals.isOptional(value)
        ? new ValuePlan.IfValue(
            optional -> Optionals.unwrap(optional) == null, empty, present.get())
        : present.get();
  }

  /** A field that is mapped by its generic type, which is the place's. */
  ValuePlan ofField(Place place, @Nullable Class<?> value) {
    Supplier<ValuePlan> mapped =
        () -> {
          ValuePlan plan = typed(place, value);
          boolean unwraps =
              !(plan instanceof ValuePlan.Same || plan instanceof ValuePlan.Scalar)
                  && !Optionals.isOptional(place.classFor(value));
          return unwraps ? new ValuePlan.Unwrapping(plan) : plan;
        };
    if (!place.field().isDestMapNull()) {
      return ifEmpty(value, new ValuePlan.Skipped(), mapped);
    }
    Class<?> declared = Types.raw(FieldTypes.source(place.field(), place.pair().source()));
    NotCompilable.when(value == null && hasConverter(place, declared), "null goes to a converter");
    return mapped.get();
  }

  /** Dozer's plan for a field, unless the objects there are ones that Dozer would fail on. */
  ValuePlan aroundField(Place place, @Nullable Class<?> value, ValuePlan plan) {
    FieldMap field = place.field();
    if (!model.isExtended() || value == null || FieldTypes.isIntoSelf(field)) {
      return plan;
    }
    NotCompilable.when(Optionals.isOptional(value), "the field is not declared as an optional");
    boolean map = Map.class.isAssignableFrom(value);
    boolean container = map || Containers.isContainer(value);
    if (field.isCopyByReference()
        || (!container && (Types.isJdk(value) || Enum.class.isAssignableFrom(value)))) {
      return plan;
    }
    Supplier<ValuePlan> replacing =
        () ->
            new ValuePlan.Afresh(
                typed(place.withType(FieldTypes.target(field, place.pair().target())), value));
    ValuePlan guarded = plan;
    if (!(plan instanceof ValuePlan.Converted)) {
      ValuePlan immutable =
          new ValuePlan.IfPresent(
              Record.class::isInstance,
              ValuePlanner.orByDozer(replacing),
              new ValuePlan.ByDozer("the field holds an immutable object that is not a record"));
      ValuePlan rigid =
          container
              ? new ValuePlan.IfPresent(
                  Containers::isUnmodifiable,
                  replacingUnmodifiable(field, ValuePlanner.orByDozer(replacing), plan),
                  immutable)
              : immutable;
      guarded = new ValuePlan.IfPresent(new Rigidity(), rigid, plan);
    }
    return map && !Types.canInstantiate(value)
        ? new ValuePlan.IfPresent(present -> true, guarded, ValuePlanner.orByDozer(replacing))
        : guarded;
  }

  /** An unmodifiable collection is replaced, unless Dozer would not have touched it. */
  private static ValuePlan replacingUnmodifiable(
      FieldMap field, ValuePlan replacing, ValuePlan dozers) {
    return field.isRemoveOrphans()
        ? replacing
        : new ValuePlan.IfPresent(
            Set.class::isInstance,
            replacing,
            new ValuePlan.IfValue(Containers::isEmpty, dozers, replacing));
  }

  /** A value that Dozer is about to map with these options: an addition's plan, or Dozer's own. */
  ValuePlan orDozers(Place place, FieldMap options, @Nullable Class<?> value, Class<?> type) {
    FieldMap field = place.field();
    ValuePlan dozers = ValuePlanner.orByDozer(() -> dozer.plan(place, options, value, type));
    if (value == null
        || dozers instanceof ValuePlan.Converted
        || DozerValues.isThisToThis(options)
        || (field.isCopyByReference() && type.isAssignableFrom(value))) {
      return dozers;
    }
    Class<?> target = Objects.requireNonNullElse(TypedValues.hint(field, value, type), type);
    Conversion conversion = Conversions.find(value, target);
    if (conversion != null) {
      return new ValuePlan.Added(conversion, field.getDateFormat(), dozers);
    }
    NotCompilable.when(Optionals.isOptional(value), "the type is not declared as an optional");
    if (Map.class.isAssignableFrom(value) && target == value && !Types.canInstantiate(target)) {
      return new ValuePlan.Afresh(TypedContainers.newMap(place, Map.class));
    }
    Type kept = model.keptType(field, place.mapId(), value, target);
    return kept.equals(target) ? dozers : new ValuePlan.Afresh(inSlot(place, value, kept));
  }

  /** A value mapped to the place's generic type. */
  ValuePlan typed(Place place, @Nullable Class<?> value) {
    Type type = Objects.requireNonNull(place.type());
    Class<?> raw = Types.raw(type);
    if (value != null && hasConverter(place, value)) {
      return inSlot(place, value, type);
    }
    if (value != null && raw.isAssignableFrom(value) && model.isByReference(place.field(), value)) {
      return new ValuePlan.Same();
    }
    if (Optionals.isOptional(raw)) {
      ValuePlan content =
          new ValuePlan.Inner(
              Optionals::unwrap, place.inner(Optionals.contentType(type), place.mapId()), false);
      return new ValuePlan.Afresh(
          new ValuePlan.Then(content, mapped -> Optionals.wrap(raw, mapped)));
    }
    if (value == null) {
      return new ValuePlan.Same();
    }
    if (Optionals.isOptional(value)) {
      return new ValuePlan.Inner(Optionals::unwrap, place.inner(type, place.mapId()), false);
    }
    if (Map.class.isAssignableFrom(value)
        && (Map.class.isAssignableFrom(raw) || raw == Object.class)) {
      return TypedContainers.map(place, raw == Object.class ? Map.class : type);
    }
    if (Containers.isContainer(value) && (Containers.isContainer(raw) || raw == Object.class)) {
      return containers.collection(place, value, type);
    }
    ValuePlan single = single(place, value, type);
    boolean ignoresTarget =
        place.pair().built()
            || single instanceof ValuePlan.Same
            || single instanceof ValuePlan.Scalar;
    return ignoresTarget
        ? single
        : new ValuePlan.IfPresent(new Rigidity(), new ValuePlan.Afresh(single), single);
  }

  private ValuePlan single(Place place, Class<?> value, Type declared) {
    Type type = model.concrete(place.field(), place.mapId(), value, declared);
    Class<?> raw = Types.raw(type);
    NotCompilable.when(Containers.isContainer(raw), "one value is mapped to a collection");
    ValuePlan plan = inSlot(place, value, type);
    if (plan instanceof ValuePlan.Bean bean && bean.type() == raw) {
      return new ValuePlan.Bean(bean.field(), raw, bean.reuses(), true);
    }
    boolean fits =
        plan instanceof ValuePlan.Same
            ? Types.boxed(type).isAssignableFrom(value)
            : plan instanceof ValuePlan.Scalar scalar
                && scalar.to() == raw
                && ScalarPlanner.isImmutable(Types.boxed(raw));
    Class<?> boxed = Types.boxed(type);
    return fits
        ? plan
        : new ValuePlan.Then(
            plan,
            mapped -> boxed.isInstance(mapped) ? mapped : TypedValues.checked(value, mapped, type));
  }

  private ValuePlan inSlot(Place place, Class<?> value, Type type) {
    Class<?> raw = Types.raw(type);
    return orDozers(place, new Slot(place.field(), raw, place.mapId(), null), value, raw);
  }

  private boolean hasConverter(Place place, Class<?> value) {
    return model.converterClass(place.field().getClassMap(), value, place.classFor(value)) != null;
  }
}
