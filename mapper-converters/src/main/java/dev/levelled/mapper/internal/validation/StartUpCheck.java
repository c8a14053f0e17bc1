package dev.levelled.mapper.internal.validation;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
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

  /** The mappings as they were declared, without their reverses. */
  private final Set<ClassMap> forwards = new HashSet<>();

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
    mappings.forEach(mapping -> forwards.add(mapping.classMap()));
    for (Declared mapping : mappings) {
      Set<Place> failed = checkForwards(mapping);
      if (mapping.isTwoWay()) {
        checkBackwards(mapping, failed);
      }
    }
    return later;
  }

  /** Returns the places of the fields that have errors. */
  private Set<Place> checkForwards(Declared mapping) {
    ClassPair pair = planner.declaredPair(mapping.classMap());
    PairPlan plan = planner.preview(pair);
    List<FieldPlan> fields = plans(pair, plan.fields());
    Set<Place> failed = new HashSet<>();
    for (FieldPlan field : fields) {
      Place place = mapping.placeOf(field.origin(), false);
      if (!fieldCheck.checkForwards(mapping, field, place)) {
        failed.add(place);
      }
      report(unmaskedSecretIn(field), place);
    }
    List<Finding> findings = CompetingFields.overwritten(fields);
    findings.addAll(CompetingFields.overruled(planner, plan, mapping::names));
    for (Finding finding : findings) {
      report(finding, mapping.placeOf(requireNonNull(finding.field()), false));
    }
    if (mapping.whole()) {
      UnfilledProperties unfilled = new UnfilledProperties(planner, plan);
      unfilled.findings().forEach(finding -> report(finding, mapping.place()));
      checkFilled(pair, unfilled.withoutSource(), mapping.place());
    }
    if (Types.isProtobufMessage(pair.targetClass())) {
      checkConstructible(pair, mapping.place());
    }
    later.skip(pair);
    return failed;
  }

  /** For a target that cannot be changed, so that the mapping is of use only if it makes one. */
  private void checkConstructible(ClassPair pair, Place place) {
    try {
      String mapId = pair.mapping().getMapId();
      if (planner.root(pair.source(), pair.targetClass(), mapId, false).value()
          instanceof ValuePlan.Bean bean) {
        planner.creation(bean);
      }
    } catch (IncompatibleValueException refusal) {
      problems.warning(
          place,
          "%s to %s fails: %s"
              .formatted(
                  Types.name(pair.source()), Types.name(pair.targetClass()), refusal.reason()));
    }
  }

  private void checkBackwards(Declared mapping, Set<Place> failed) {
    ClassMap declared = mapping.classMap();
    Class<?> a = declared.getSrcClassToMap();
    Class<?> b = declared.getDestClassToMap();
    if (a == b && !declared.getFieldMaps().stream().allMatch(StartUpCheck::isSymmetric)) {
      problems.warning(
          mapping.place(),
          "Both directions map "
              + Types.name(a)
              + " to itself, and only a to b is kept. Add type=\"one-way\" to the mapping.");
    }
    String mapId = StringUtils.defaultIfEmpty(declared.getMapId(), null);
    ClassMap backwards = requireNonNull(planner.model().declared().find(b, a, mapId));
    for (FieldPlan field : plans(planner.declaredPair(backwards), List.of())) {
      Place place = mapping.placeOf(field.origin(), true);
      if (!failed.contains(place)) {
        fieldCheck.checkBackwards(field, place);
      }
      Finding secret = unmaskedSecretIn(field);
      if (secret != null && a != b) {
        later.skip(secret);
        report(
            new Finding(secret.kind(), secret.field(), "Mapping backwards, " + secret.message()),
            place);
      }
    }
  }

  /** Looking for a class's secrets is slow, so it is left out where nobody would be told. */
  private @Nullable Finding unmaskedSecretIn(FieldPlan field) {
    return failOnUnmaskedSecrets || Problems.LOG.isWarnEnabled()
        ? UnmaskedSecrets.in(field, planner)
        : null;
  }

  private static boolean isSymmetric(FieldMap field) {
    return field instanceof ExcludeFieldMap
        || (field.getSrcFieldName().equals(field.getDestFieldName())
            && !MappingDirection.ONE_WAY.equals(field.getType()));
  }

  /** Without the fields that refer to a mapping which was left out, as its errors are reported. */
  private List<FieldPlan> plans(ClassPair pair, List<FieldPlan> planned) {
    List<FieldPlan> plans = planner.ownFields(pair, planned);
    plans.removeIf(
        field -> {
          String listed = StringUtils.substringAfter(field.origin().getCustomConverterParam(), ':');
          return droppedMapIds.contains(field.origin().getMapId())
              || droppedMapIds.contains(StringUtils.strip(listed));
        });
    return plans;
  }

  private void report(@Nullable Finding finding, Place place) {
    if (finding == null) {
      return;
    }
    later.skip(finding);
    switch (finding.kind()) {
      case MISSED_BY_CASE ->
          problems.unfilled(place, List.of(finding.message()), finding.message());
      case LOST_VALUE, FAILS, CANNOT_FIT -> problems.warning(place, finding.message());
      case ADVICE -> problems.advice(place, finding.message());
      case UNMASKED_SECRET -> {
        if (failOnUnmaskedSecrets) {
          problems.error(place, finding.message());
        } else {
          problems.advice(place, finding.message());
        }
      }
    }
  }

  private void checkFilled(ClassPair pair, List<Property> unfilled, Place place) {
    List<String> names =
        unfilled.stream()
            .map(Property::name)
            .filter(name -> problems.failsOnUnfilledFields() || isWorthAWarning(pair, name))
            .toList();
    if (names.isEmpty() || pair.source() == pair.targetClass()) {
      return;
    }
    List<String> messages = names.stream().map(name -> nothingFills(pair, name)).toList();
    problems.unfilled(
        place,
        messages,
        names.size() == 1
            ? messages.get(0)
            : "Nothing fills %s.%s from %s. Map fields to them, or name each in a <field-exclude>."
                .formatted(
                    Types.name(pair.targetClass()),
                    String.join(", ", names),
                    Types.name(pair.source())));
  }

  /**
   * A mapping with {@code wildcard="false"} leaves fields out on purpose. A property that the
   * target inherits has been reported already, if its superclass has a mapping too.
   */
  private boolean isWorthAWarning(ClassPair pair, String property) {
    return pair.mapping().isWildcard()
        && planner.model().declared().inherited(pair.source(), pair.targetClass()).stream()
            .filter(forwards::contains)
            .map(inherited -> BeanType.of(inherited.getDestClassToMap()).property(property))
            .noneMatch(inherited -> inherited != null && inherited.setter() != null);
  }

  private static String nothingFills(ClassPair pair, String property) {
    List<String> sources =
        BeanType.of(pair.source()).properties().stream().map(Property::name).toList();
    String nearest = Spelling.nearest(property, sources);
    return "Nothing fills %s.%s from %s. Map a field to it%s, or name it in a <field-exclude>."
        .formatted(
            Types.name(pair.targetClass()),
            property,
            Types.name(pair.source()),
            nearest == null ? "" : ", such as \"" + nearest + "\"");
  }
}
