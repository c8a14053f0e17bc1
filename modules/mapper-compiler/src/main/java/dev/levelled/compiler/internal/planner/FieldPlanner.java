package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.fieldmap.CustomGetSetMethodFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import com.github.dozermapper.core.propertydescriptor.GetterSetterPropertyDescriptor;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Read;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.plan.Write;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.FieldTypes;
import dev.levelled.mapper.internal.engine.Rule;
import dev.levelled.mapper.internal.introspection.Property;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans one field: through which members it is read and written. */
final class FieldPlanner {
  static final String GOES_ON_AFTER_ERRORS = "stop-on-errors is false";

  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, double.class);

  private final DozerModel model;
  private final ValuePlanner values;
  private final Accessors accessors;

  FieldPlanner(DozerModel model, ValuePlanner values) {
    this.model = model;
    this.values = values;
    this.accessors = new Accessors(model);
  }

  /** A field of a target that exists. */
  FieldPlan filling(Pair pair, FieldMap field) {
    Place untyped = new Place(pair, field, Place.Role.FIELD, null);
    try {
      refuseOddField(pair, field);
      Place place = untyped.withType(targetType(field, pair.target()));
      Read source = accessors.source(field, pair.source());
      Read current = accessors.current(field, pair.target());
      NotCompilable.when(
          current == null && !model.isExtended() && FieldTypes.hasConverter(field),
          "the target has no getter, which Dozer needs for a converter");
      Write write = accessors.write(field, pair.target());
      return compiled(place, source, current, write);
    } catch (RuntimeException | LinkageError e) {
      return new FieldPlan.ByDozer(untyped, NotCompilable.reasonOf(e));
    }
  }

  /** A field of a target that is yet to be built; throws if it cannot be compiled. */
  FieldPlan building(Pair pair, FieldMap field, Property property, int index) {
    refuseOddField(pair, field);
    Place place = new Place(pair, field, Place.Role.FIELD, property.writeType());
    Read source = accessors.source(field, pair.source());
    Write write = new Write.Argument(index, Accessors.policy(field, Object.class));
    return compiled(place, source, null, write);
  }

  private void refuseOddField(Pair pair, FieldMap field) {
    NotCompilable.when(
        field.getClass() != GenericFieldMap.class
            && field.getClass() != CustomGetSetMethodFieldMap.class,
        "the property is backed by a map");
    NotCompilable.when(!field.isStopOnErrors(), GOES_ON_AFTER_ERRORS);
    NotCompilable.when(
        DozerConstants.ITERATE.equals(field.getDestFieldType()), "the field's type is iterate");
    NotCompilable.when(
        field.isSrcFieldIndexed()
            || field.isDestFieldIndexed()
            || (field.getSrcFieldName() + field.getDestFieldName()).contains("["),
        "the property is indexed");
    NotCompilable.when(
        field.getSrcDeepIndexHintContainer() != null
            || field.getDestDeepIndexHintContainer() != null,
        "the field has a deep index hint");
    Rule rule = model.rule(field, pair);
    NotCompilable.when(rule instanceof Rule.Grouped, "a deep path leads into a built object");
    NotCompilable.when(
        !(rule instanceof Rule.Dozer) && FieldTypes.isIntoSelf(field),
        "an optional or a list is opened into this");
  }

  private Class<?> targetType(FieldMap field, Class<?> target) {
    if (field instanceof CustomGetSetMethodFieldMap
        && model.descriptors().ofTarget(field, target)
            instanceof GetterSetterPropertyDescriptor property) {
      Method setter = model.descriptors().setter(property);
      if (setter != null) {
        return setter.getParameterTypes()[0];
      }
    }
    return field.getDestFieldType(target);
  }

  private FieldPlan compiled(
      Place place, Read source, @Nullable Read current, @Nullable Write write) {
    Class<?> boxed = Types.boxed(source.type());
    if (write == null || !model.scalars().accepts(boxed)) {
      return new FieldPlan.Compiled(place, source, current, write, null, false);
    }
    ValuePlan usual = values.plan(place, boxed);
    boolean plain =
        usual instanceof ValuePlan.Same
            || usual instanceof ValuePlan.Scalar
            || usual instanceof ValuePlan.Added;
    return new FieldPlan.Compiled(
        place, source, current, write, direct(usual, source, write), plain);
  }

  /** The getter's own class, if its values need no step. */
  private static @Nullable Class<?> direct(ValuePlan plan, Read source, Write write) {
    Class<?> boxed = Types.boxed(source.type());
    if (plan instanceof ValuePlan.Same && Types.boxed(write.type()).isAssignableFrom(boxed)) {
      return source.type() == write.type() ? source.type() : boxed;
    }
    boolean widens =
        plan instanceof ValuePlan.Scalar scalar
            && scalar.to() == write.type()
            && WIDENING.contains(source.type())
            && WIDENING.indexOf(source.type()) < WIDENING.indexOf(write.type());
    return widens ? source.type() : null;
  }
}
