package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds fields that have no effect, because another field writes the same target. */
final class CompetingFields {
  private CompetingFields() {}

  /** Finds the fields that a later one of the same mapping overwrites. */
  static List<Finding> overwritten(List<FieldPlan> fields) {
    List<Finding> findings = new ArrayList<>();
    Map<String, FieldPlan> writers = new HashMap<>();
    for (FieldPlan field : fields) {
      String key = field.target() instanceof Access.Entry entry ? "[" + entry.key() + "]" : "";
      FieldPlan earlier = writers.put(field.targetName() + key, field);
      if (earlier != null && replaces(field) && !isSame(earlier.origin(), field.origin())) {
        findings.add(
            new Finding(
                Finding.Kind.LOST_VALUE,
                earlier.origin(),
                "Both %s and %s are mapped to %s, and the second overwrites the first. Remove one."
                    .formatted(
                        Finding.source(earlier), Finding.source(field), Finding.target(field))));
      }
    }
    return findings;
  }

  /**
   * Whether the field always wipes out an earlier value. It does not if beans or collections add
   * up, if a converter is shown that value, or if a null leaves it in place.
   */
  private static boolean replaces(FieldPlan field) {
    Class<?> type = Types.raw(field.target().type());
    return (Scalars.isScalar(type) || Conversions.isAdded(type))
        && !field.iterates()
        && field.origin().getDestFieldTheSetMethod() == null
        && field.writesNull()
        && field.writesEmptyText()
        && !field.namesConverter();
  }

  /**
   * Finds the fields that never run, because a supertype's mapping writes or excludes their target.
   *
   * @param explicit tells the fields that the file names from those that match by name
   */
  static List<Finding> overruled(Planner planner, PairPlan plan, Predicate<FieldMap> explicit) {
    ClassPair pair = plan.pair();
    List<ClassMap> inherited =
        planner.model().declared().inherited(pair.source(), pair.targetClass());
    if (inherited.isEmpty()) {
      return List.of();
    }
    List<FieldMap> planned = plan.fields().stream().map(FieldPlan::origin).toList();
    List<Finding> findings = new ArrayList<>();
    for (FieldMap field : pair.mapping().getFieldMaps()) {
      if (!(field instanceof ExcludeFieldMap) && !planned.contains(field) && explicit.test(field)) {
        firstWriter(inherited, field)
            .filter(first -> first instanceof ExcludeFieldMap || !isSame(first, field))
            .ifPresent(first -> findings.add(overruled(field, first, pair)));
      }
    }
    return findings;
  }

  private static Optional<FieldMap> firstWriter(List<ClassMap> mappings, FieldMap field) {
    return mappings.stream()
        .flatMap(mapping -> mapping.getFieldMaps().stream())
        .filter(other -> other.getDestFieldName().equals(field.getDestFieldName()))
        .filter(other -> Objects.equals(other.getDestFieldKey(), field.getDestFieldKey()))
        .findFirst();
  }

  private static Finding overruled(FieldMap field, FieldMap first, ClassPair pair) {
    return new Finding(
        Finding.Kind.LOST_VALUE,
        field,
        "%s.%s is not mapped to %s.%s, because the inherited mapping of %s to %s %s. Remove one of the two fields."
            .formatted(
                Types.name(pair.source()),
                field.getSrcFieldName(),
                Types.name(pair.target()),
                field.getDestFieldName(),
                Types.name(first.getClassMap().getSrcClassToMap()),
                Types.name(first.getClassMap().getDestClassToMap()),
                first instanceof ExcludeFieldMap
                    ? "excludes it"
                    : "fills it from " + first.getSrcFieldName()));
  }

  private static boolean isSame(FieldMap one, FieldMap other) {
    return one.getSrcFieldName().equals(other.getSrcFieldName())
        && one.getSrcFieldIndex() == other.getSrcFieldIndex()
        && Objects.equals(one.getSrcFieldKey(), other.getSrcFieldKey())
        && Objects.equals(one.getCustomConverter(), other.getCustomConverter())
        && Objects.equals(one.getCustomConverterId(), other.getCustomConverterId())
        && Objects.equals(one.getCustomConverterParam(), other.getCustomConverterParam());
  }
}
