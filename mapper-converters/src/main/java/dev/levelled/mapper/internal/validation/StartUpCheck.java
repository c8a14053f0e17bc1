package dev.levelled.mapper.internal.validation;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks what each declared mapping will do, in both directions, by reading its plan. */
public final class StartUpCheck {
  private final Planner planner;
  private final Set<String> droppedMapIds;
  private final boolean failOnUnmaskedSecrets;
  private final Problems problems;
  private final FieldCheck fieldCheck;
  private final FirstUseCheck later;

  public StartUpCheck(
      Planner planner,
      Set<String> droppedMapIds,
      boolean failOnUnmaskedSecrets,
      Problems problems) {
    this.planner = planner;
    this.droppedMapIds = droppedMapIds;
    this.failOnUnmaskedSecrets = failOnUnmaskedSecrets;
    this.problems = problems;
    fieldCheck = new FieldCheck(planner, problems);
    later = new FirstUseCheck(planner, failOnUnmaskedSecrets);
  }

  /** Checks the mappings, and returns the check of the pairs that only run time will show. */
  public FirstUseCheck check(List<Declared> mappings) {
    for (Declared mapping : mappings) {
      Set<Place> failed = checkForwards(mapping);
      if (mapping.isTwoWay()) {
        checkBackwards(mapping, failed);
      }
    }
    return later;
  }

  static boolean hasConverter(FieldMap field) {
    return !StringUtils.isAllBlank(field.getCustomConverterId(), field.getCustomConverter());
  }

  /** Returns the places of the fields that have errors. */
  private Set<Place> checkForwards(Declared mapping) {
    ClassPair pair = planner.declaredPair(mapping.classMap());
    List<FieldPlan> fields = plans(pair);
    Set<Place> failed = new HashSet<>();
    for (FieldPlan field : fields) {
      Place place = mapping.placeOf(field.origin(), false);
      if (!fieldCheck.checkForwards(mapping, field, place)) {
        failed.add(place);
      }
      report(UnmaskedSecrets.in(field, planner), place);
    }
    List<Finding> findings = CompetingFields.overwritten(fields);
    findings.addAll(CompetingFields.overruled(planner, pair, mapping::names));
    for (Finding finding : findings) {
      report(finding, mapping.placeOf(requireNonNull(finding.field()), false));
    }
    if (mapping.whole()) {
      checkFilled(pair, mapping.place());
    }
    later.skip(pair);
    return failed;
  }

  private void checkBackwards(Declared mapping, Set<Place> failed) {
    ClassMap forwards = mapping.classMap();
    Class<?> a = forwards.getSrcClassToMap();
    Class<?> b = forwards.getDestClassToMap();
    if (a == b && !active(forwards).stream().allMatch(StartUpCheck::isSymmetric)) {
      problems.warning(
          mapping.place(),
          "Both directions map "
              + Types.name(a)
              + " to itself, and only a to b is kept. Add type=\"one-way\" to the mapping.");
    }
    String mapId = StringUtils.defaultIfEmpty(forwards.getMapId(), null);
    ClassMap backwards = requireNonNull(planner.model().declared().find(b, a, mapId));
    for (FieldPlan field : plans(planner.declaredPair(backwards))) {
      Place place = mapping.placeOf(field.origin(), true);
      if (!failed.contains(place)) {
        fieldCheck.checkBackwards(field, place);
      }
      report(UnmaskedSecrets.in(field, planner), place);
    }
  }

  private static boolean isSymmetric(FieldMap field) {
    return field.getSrcFieldName().equals(field.getDestFieldName())
        && !MappingDirection.ONE_WAY.equals(field.getType());
  }

  private List<FieldPlan> plans(ClassPair pair) {
    List<FieldPlan> plans = new ArrayList<>();
    for (FieldMap field : active(pair.mapping())) {
      plans.add(planner.field(pair, field));
    }
    return plans;
  }

  /** Without exclusions, and without fields that refer to a mapping whose errors are reported. */
  private List<FieldMap> active(ClassMap mapping) {
    List<FieldMap> active = new ArrayList<>();
    for (FieldMap field : mapping.getFieldMaps()) {
      String listed = StringUtils.substringAfter(field.getCustomConverterParam(), ':');
      if (!(field instanceof ExcludeFieldMap)
          && !droppedMapIds.contains(field.getMapId())
          && !droppedMapIds.contains(StringUtils.strip(listed))) {
        active.add(field);
      }
    }
    return active;
  }

  private void report(@Nullable Finding finding, Place place) {
    if (finding == null) {
      return;
    }
    later.skip(finding);
    switch (finding.kind()) {
      case MISSED_BY_CASE ->
          problems.unfilled(place, List.of(finding.message()), finding.message());
      case LOST_VALUE -> problems.warning(place, finding.message());
      case UNMASKED_SECRET -> {
        if (failOnUnmaskedSecrets) {
          problems.error(place, finding.message());
        } else {
          problems.advice(place, finding.message());
        }
      }
    }
  }

  private void checkFilled(ClassPair pair, Place place) {
    UnfilledProperties unfilled = new UnfilledProperties(planner, pair);
    unfilled.findings().forEach(finding -> report(finding, place));
    List<String> names =
        unfilled.writable().stream()
            .filter(property -> unfilled.missedByCase(property) == null)
            .map(Property::name)
            .toList();
    if (names.isEmpty() || pair.source() == pair.targetClass()) {
      return;
    }
    String target = Types.name(pair.targetClass());
    List<String> sources =
        BeanType.of(pair.source()).properties().stream().map(Property::name).toList();
    List<String> messages =
        names.stream().map(name -> nothingFills(target, name, sources)).toList();
    problems.unfilled(
        place,
        messages,
        names.size() == 1
            ? messages.get(0)
            : "Nothing fills %s.%s. Map fields to them, or name each in a <field-exclude>."
                .formatted(target, String.join(", ", names)));
  }

  private static String nothingFills(String target, String property, List<String> sources) {
    String nearest = Spelling.nearest(property, sources);
    return "Nothing fills "
        + target
        + "."
        + property
        + ". Map a field to it"
        + (nearest == null ? "" : ", such as \"" + nearest + "\"")
        + ", or name it in a <field-exclude>.";
  }
}
