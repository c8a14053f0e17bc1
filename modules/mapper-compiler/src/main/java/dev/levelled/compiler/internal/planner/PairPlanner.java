package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.CustomGetSetMethodFieldMap;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import com.github.dozermapper.core.propertydescriptor.GetterSetterPropertyDescriptor;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Read;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.plan.Write;
import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans a class pair: which fields are mapped, in what order and through which members. */
public final class PairPlanner {
  private static final String GOES_ON_AFTER_ERRORS = "stop-on-errors is false";
  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, double.class);

  private final DozerModel model;
  private final ValuePlanner values;
  private final Accessors accessors;

  public PairPlanner(DozerModel model, ValuePlanner values) {
    this.model = model;
    this.values = values;
    this.accessors = new Accessors(model);
  }

  /** The plan to run. */
  public PairPlan plan(Pair pair) {
    return plan(pair, () -> model.inheritedMappings(pair.source(), pair.target()));
  }

  /** The plan of the mapping's own fields, which leaves Dozer's model as it is. */
  public PairPlan preview(Pair pair) {
    return plan(pair, List::of);
  }

  private PairPlan plan(Pair pair, Supplier<Collection<ClassMap>> inherited) {
    try {
      refuseOddPair(pair);
      List<ClassMap> mappings = new ArrayList<>(inherited.get());
      mappings.add(pair.classMap());
      NotCompilable.when(
          mappings.stream().noneMatch(ClassMap::isStopOnErrors), GOES_ON_AFTER_ERRORS);
      List<FieldPlan> fields = new ArrayList<>();
      Set<String> taken = new HashSet<>();
      for (ClassMap mapping : mappings) {
        for (FieldMap field : mapping.getFieldMaps()) {
          if (!(field instanceof ExcludeFieldMap) && !taken.contains(targetKey(field))) {
            fields.add(planField(pair, field));
          }
        }
        // What a super-type's mapping writes or excludes is closed to the mappings after it.
        mapping.getFieldMaps().forEach(field -> taken.add(targetKey(field)));
      }
      return new PairPlan.Compiled(pair, CreationPlanner.constructorOf(pair.target()), fields);
    } catch (RuntimeException | LinkageError e) {
      return new PairPlan.ByDozer(NotCompilable.reasonOf(e));
    }
  }

  private void refuseOddPair(Pair pair) {
    NotCompilable.when(
        Map.class.isAssignableFrom(pair.source()) || Map.class.isAssignableFrom(pair.target()),
        "a Map stands in for a bean");
    NotCompilable.when(model.isValue(pair.source()), "a value or collection stands in for a bean");
    NotCompilable.when(
        JAXBElement.class.isAssignableFrom(pair.target()), "the target is a JAXBElement");
    NotCompilable.when(
        BeanBuilder.class.isAssignableFrom(pair.target()),
        "the target is a Dozer module's builder");
    NotCompilable.when(
        model.converterClass(pair.classMap(), pair.source(), pair.target()) != null,
        "a converter for these classes fills a target that exists");
  }

  private static String targetKey(FieldMap field) {
    String key = field.getDestFieldKey();
    return field.getDestFieldName() + (key == null ? "" : "[" + key + "]");
  }

  private FieldPlan planField(Pair pair, FieldMap field) {
    Place place = new Place(pair, field, Place.Role.FIELD, null);
    try {
      refuseOddField(field);
      Read source = accessors.source(field, pair.source());
      Write write = accessors.write(field, pair.target());
      place = place.withType(targetType(field, pair.target()));
      return new FieldPlan.Compiled(
          place,
          source,
          accessors.current(field, pair.target()),
          write,
          direct(place, source, write));
    } catch (RuntimeException | LinkageError e) {
      return new FieldPlan.ByDozer(place, NotCompilable.reasonOf(e));
    }
  }

  private static void refuseOddField(FieldMap field) {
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

  /** The getter's own class, if its values need no step: immutable, and not converted. */
  private @Nullable Class<?> direct(Place place, Read source, @Nullable Write write) {
    Class<?> boxed = ScalarPlanner.boxed(source.type());
    if (write == null || !ScalarPlanner.isImmutable(boxed)) {
      return null;
    }
    ValuePlan plan = values.plan(place, boxed);
    if (plan instanceof ValuePlan.Same
        && ScalarPlanner.boxed(write.type()).isAssignableFrom(boxed)) {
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
