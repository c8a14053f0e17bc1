package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The properties of a pair's target that no field fills or excludes, and the likely reasons. */
final class UnfilledProperties {
  private final ClassPair pair;
  private final BeanType source;
  private final BeanType target;

  // Mapping files may name a property in any case.
  private final Set<String> filled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> read = new TreeSet<>();

  /** False where a converter or another mapping fills the target, so that nothing can be told. */
  private boolean known;

  UnfilledProperties(Planner planner, ClassPair pair) {
    this.pair = pair;
    source = BeanType.of(pair.source());
    target = BeanType.of(pair.targetClass());
    known =
        !Types.isJdk(pair.targetClass())
            && !planner.hasConverter(pair.mapping(), pair.source(), pair.targetClass());
    List<ClassMap> mappings =
        planner.model().declared().inherited(pair.source(), pair.targetClass());
    mappings.add(pair.mapping());
    for (ClassMap mapping : mappings) {
      for (FieldMap field : mapping.getFieldMaps()) {
        filled.add(StringUtils.split(field.getDestFieldName(), ".[")[0]);
        read.add(field.getSrcFieldName());
        known &= !fillsWholeTarget(field);
      }
    }
  }

  private static boolean fillsWholeTarget(FieldMap field) {
    return DozerConstants.SELF_KEYWORD.equals(field.getDestFieldName())
        && field.getDestFieldMapSetMethod() == null
        && !StartUpCheck.hasConverter(field);
  }

  /** Those that could be written. */
  List<Property> writable() {
    return unfilled().stream().filter(this::canWrite).toList();
  }

  private List<Property> unfilled() {
    List<Property> unfilled = new ArrayList<>();
    for (Property property : target.properties()) {
      if (known && !filled.contains(property.name()) && !filled.contains(property.fieldName())) {
        unfilled.add(property);
      }
    }
    return unfilled;
  }

  private boolean canWrite(Property property) {
    return target.canWrite(property, pair.filling() == ClassPair.Filling.DRAFT);
  }

  /** A finding for each property that stays empty although it was evidently meant to be filled. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    List<Property> unfilled = unfilled();
    for (Property property : unfilled) {
      Finding finding = canWrite(property) ? missedByCase(property) : withoutSetter(property);
      if (finding != null) {
        findings.add(finding);
      }
    }
    // Dozer 5's annotation also reaches fields that have no accessors.
    if (!unfilled.isEmpty() || (known && hasBareFields())) {
      for (Class<?> type : List.of(pair.source(), pair.targetClass())) {
        Dozer5Leftovers.inAnnotationsOf(type)
            .ifPresent(
                message -> findings.add(new Finding(Finding.Kind.LOST_VALUE, null, message)));
      }
    }
    return findings;
  }

  private boolean hasBareFields() {
    return BeanType.instanceFields(pair.targetClass()).size()
        > Math.max(filled.size(), target.properties().size());
  }

  @Nullable Finding missedByCase(Property property) {
    Property namesake = unreadNamesake(property);
    if (namesake == null || namesake.name().equals(property.name())) {
      return null;
    }
    return new Finding(
        Finding.Kind.MISSED_BY_CASE,
        null,
        "Nothing fills %s.%s: %s.%s differs in case. Turn on ignoreCase, map the field, or name it in a <field-exclude>."
            .formatted(targetName(), property.name(), sourceName(), namesake.name()));
  }

  private @Nullable Finding withoutSetter(Property property) {
    Property namesake = unreadNamesake(property);
    if (namesake == null
        || !isCollection(property)
        || !isCollection(namesake)
        || BeanType.instanceFields(pair.targetClass()).stream()
            .noneMatch(field -> field.getName().equals(property.fieldName()))) {
      return null; // A getter without a field computes its result.
    }
    return new Finding(
        Finding.Kind.LOST_VALUE,
        null,
        "%s.%s has no setter, so %s.%s is not copied into it. Add one, map it with <b is-accessible=\"true\">, or name it in a <field-exclude>."
            .formatted(targetName(), property.name(), sourceName(), namesake.name()));
  }

  /** The source's property of that name, in any case, if matching by name could have used it. */
  private @Nullable Property unreadNamesake(Property property) {
    Property namesake = pair.mapping().isWildcard() ? source.property(property.name()) : null;
    return namesake != null && namesake.getter() != null && !read.contains(namesake.name())
        ? namesake
        : null;
  }

  private static boolean isCollection(Property property) {
    return Types.isContainer(Types.raw(property.readType())) || Types.isMap(property.readType());
  }

  private String sourceName() {
    return Types.name(pair.source());
  }

  private String targetName() {
    return Types.name(pair.targetClass());
  }
}
