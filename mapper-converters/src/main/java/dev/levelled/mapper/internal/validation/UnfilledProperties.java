package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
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
  private final boolean hasFields;

  /** The target's properties that are filled or excluded. Files may name them in any case. */
  private final Set<String> settled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The source's properties that are mapped somewhere or excluded. */
  private final Set<String> read = new HashSet<>();

  /** False where a converter, a module or another mapping fills the target: nothing can be told. */
  private boolean known;

  UnfilledProperties(Planner planner, PairPlan plan) {
    pair = plan.pair();
    source = BeanType.of(pair.source());
    target = BeanType.of(pair.targetClass());
    known =
        !Types.isJdk(pair.targetClass())
            && !Types.isProtobufMessage(pair.targetClass())
            && !planner.hasConverter(pair.mapping(), pair.source(), pair.targetClass());
    for (FieldPlan field : plan.fields()) {
      note(field.origin());
      known &= !(field.target() instanceof Access.Self) || field.namesConverter();
    }
    List<ClassMap> mappings =
        planner.model().declared().inherited(pair.source(), pair.targetClass());
    mappings.add(pair.mapping());
    for (ClassMap mapping : mappings) {
      for (FieldMap field : mapping.getFieldMaps()) {
        if (field instanceof ExcludeFieldMap) {
          note(field);
        }
      }
    }
    hasFields = !settled.isEmpty();
  }

  private void note(FieldMap field) {
    settled.add(StringUtils.split(field.getDestFieldName(), ".[")[0]);
    read.add(field.getSrcFieldName());
  }

  /** Those that could be written, and that the source has in no other letter case. */
  List<Property> withoutSource() {
    List<Property> unfilled = unfilled();
    unfilled.removeIf(property -> !canWrite(property) || missedByCase(property) != null);
    return unfilled;
  }

  private List<Property> unfilled() {
    List<Property> unfilled = new ArrayList<>();
    for (Property property : target.properties()) {
      if (known && !settled.contains(property.name()) && !settled.contains(property.fieldName())) {
        unfilled.add(property);
      }
    }
    return unfilled;
  }

  private boolean canWrite(Property property) {
    return target.canWrite(property, pair.filling() == ClassPair.Filling.DRAFT);
  }

  /** A finding for each value that fails to arrive although it was evidently meant to. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    if (!known) {
      return findings;
    }
    List<Property> unfilled = unfilled();
    for (Property property : unfilled) {
      Finding finding = canWrite(property) ? missedByCase(property) : withoutSetter(property);
      if (finding != null) {
        findings.add(finding);
      }
    }
    List<Field> bare = BeanType.instanceFields(pair.targetClass());
    target.properties().forEach(property -> bare.remove(target.fieldOf(property)));
    bare.removeIf(field -> settled.contains(field.getName()));
    for (Field field : bare) {
      if (Modifier.isPublic(field.getModifiers()) && hasUnreadValue(field.getName())) {
        findings.add(notCopied(field.getName(), field.getName()));
      }
    }
    // Dozer 5's annotation also reaches fields that have no accessors.
    if (!unfilled.isEmpty() || !bare.isEmpty()) {
      for (Class<?> type : List.of(pair.source(), pair.targetClass())) {
        Dozer5Leftovers.inAnnotationsOf(type)
            .ifPresent(
                message -> findings.add(new Finding(Finding.Kind.LOST_VALUE, null, message)));
      }
    }
    return findings;
  }

  /** The worst cases among {@link #withoutSource}, for a pair that is not told of them all. */
  List<Finding> advice() {
    List<String> messages = new ArrayList<>();
    List<Property> unfilled = withoutSource();
    for (Property property : unfilled) {
      if (isPublicField(property.name()) && hasUnreadValue(property.name())) {
        messages.add(
            "%s.%s has no getter, so it is not copied into %s.%2$s. Add one, or map it with <a is-accessible=\"true\">."
                .formatted(sourceName(), property.name(), targetName()));
      } else if (isRequired(property)) {
        messages.add(
            "Nothing fills %s.%s from %s, and it has no default. Map a field to it, or give it one."
                .formatted(targetName(), property.name(), sourceName()));
      }
    }
    if (messages.isEmpty()
        && !hasFields
        && !unfilled.isEmpty()
        && pair.mapping().isWildcard()
        && findings().isEmpty()) {
      messages.add(
          "Nothing at all is copied from %s to %s: no names match, or the mapping is one-way."
              .formatted(sourceName(), targetName()));
    }
    return messages.stream().map(each -> new Finding(Finding.Kind.ADVICE, null, each)).toList();
  }

  private boolean isRequired(Property property) {
    Creator creator = pair.filling() == ClassPair.Filling.DRAFT ? target.creator() : null;
    int position = creator == null ? -1 : creator.indexOf(property.name());
    return creator != null && position >= 0 && creator.parameters().get(position).required();
  }

  private @Nullable Finding missedByCase(Property property) {
    Property namesake = unreadNamesake(property.name());
    if (namesake == null || namesake.name().equals(property.name())) {
      return null;
    }
    return new Finding(
        Finding.Kind.MISSED_BY_CASE,
        null,
        "Nothing fills %s.%s: %s.%s differs in case. Turn on ignoreCase, map the field, or name it in a <field-exclude>."
            .formatted(targetName(), property.name(), sourceName(), namesake.name()));
  }

  /** A getter without a field computes its result, and so loses nothing. */
  private @Nullable Finding withoutSetter(Property property) {
    Property namesake = unreadNamesake(property.name());
    return namesake == null || target.fieldOf(property) == null
        ? null
        : notCopied(namesake.name(), property.name());
  }

  private Finding notCopied(String from, String to) {
    return new Finding(
        Finding.Kind.LOST_VALUE,
        null,
        "%s.%s has no setter, so %s.%s is not copied into it. Add one, map it with <b is-accessible=\"true\">, or name it in a <field-exclude>."
            .formatted(targetName(), to, sourceName(), from));
  }

  /** The source's property of that name, in any case, if matching by name could have used it. */
  private @Nullable Property unreadNamesake(String name) {
    Property namesake = pair.mapping().isWildcard() ? source.property(name) : null;
    return namesake != null && namesake.getter() != null && !read.contains(namesake.name())
        ? namesake
        : null;
  }

  private boolean hasUnreadValue(String name) {
    return unreadNamesake(name) != null
        || (pair.mapping().isWildcard() && !read.contains(name) && isPublicField(name));
  }

  private boolean isPublicField(String name) {
    return BeanType.instanceFields(pair.source()).stream()
        .anyMatch(field -> field.getName().equals(name) && Modifier.isPublic(field.getModifiers()));
  }

  private String sourceName() {
    return Types.name(pair.source());
  }

  private String targetName() {
    return Types.name(pair.targetClass());
  }
}
