package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.mapper.internal.engine.Rule;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import jakarta.xml.bind.JAXBElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Plans a class pair: which fields are mapped, and in what order. */
public final class PairPlanner {
  private final DozerModel model;
  private final FieldPlanner fields;

  public PairPlanner(DozerModel model, ValuePlanner values) {
    this.model = model;
    this.fields = new FieldPlanner(model, values);
  }

  /** The plan to run. */
  public PairPlan plan(Pair pair) {
    return plan(pair, () -> model.inheritedMappings(pair.source(), pair.target()));
  }

  /** The plan of the mapping's own fields, which leaves Dozer's model as it is. */
  public PairPlan preview(Pair pair) {
    return plan(pair, List::of);
  }

  private PairPlan plan(Pair pair, Supplier<List<ClassMap>> inherited) {
    try {
      refuseOddPair(pair);
      List<ClassMap> mappings = new ArrayList<>(inherited.get());
      mappings.add(pair.classMap());
      NotCompilable.when(
          mappings.stream().noneMatch(ClassMap::isStopOnErrors), FieldPlanner.GOES_ON_AFTER_ERRORS);
      List<FieldMap> mapped = mappedFields(pair, mappings);
      return pair.built()
          ? built(pair, mapped)
          : new PairPlan.Filled(
              pair,
              mapped.stream().map(field -> fields.filling(pair, field)).toList(),
              CreationPlanner.constructorOf(pair.target()));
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

  private List<FieldMap> mappedFields(Pair pair, List<ClassMap> mappings) {
    List<FieldMap> mapped = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (ClassMap mapping : mappings) {
      mapping.getFieldMaps().stream()
          .filter(field -> !taken.contains(targetKey(field)) && !isSkipped(field, pair))
          .forEach(mapped::add);
      // What a super-type's mapping writes or excludes is closed to the mappings after it.
      mapping.getFieldMaps().forEach(field -> taken.add(targetKey(field)));
    }
    return mapped;
  }

  private boolean isSkipped(FieldMap field, Pair pair) {
    try {
      return field instanceof ExcludeFieldMap || model.rule(field, pair) instanceof Rule.Skip;
    } catch (RuntimeException e) {
      return false; // The field's own planning meets the failure again, and reports it.
    }
  }

  private static String targetKey(FieldMap field) {
    String key = field.getDestFieldKey();
    return field.getDestFieldName() + (key == null ? "" : "[" + key + "]");
  }

  /** Dozer cannot take over a single field of a target that does not exist yet. */
  private PairPlan built(Pair pair, List<FieldMap> mapped) {
    NotCompilable.when(
        pair.target().getTypeParameters().length > 0, "the target is built and generic");
    BeanType type = BeanType.of(pair.target());
    Creator creator = Objects.requireNonNull(type.creator());
    List<Property> properties = new ArrayList<>();
    creator
        .parameters()
        .forEach(
            parameter -> properties.add(Objects.requireNonNull(type.property(parameter.name()))));
    List<FieldPlan> plans = new ArrayList<>();
    for (FieldMap field : mapped) {
      try {
        Property property = type.property(field.getDestFieldName());
        if (property == null || field.getDestFieldKey() != null) {
          throw new NotCompilable("it is not one of the target's own properties");
        }
        if (!properties.contains(property)) {
          properties.add(property);
        }
        plans.add(fields.building(pair, field, property, properties.indexOf(property)));
      } catch (NotCompilable e) {
        throw new NotCompilable(
            "the target is built, and for " + field.getDestFieldName() + " " + e.reason());
      }
    }
    return new PairPlan.Built(pair, plans, creator, properties);
  }
}
