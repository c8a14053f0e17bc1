package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.xml.Problems;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/** Checks that the fields which one mapping names exist. */
final class FieldNames {
  private final Declared mapping;
  private final Class<?> a;
  private final Class<?> b;
  private final Problems problems;
  private final Supplier<ExcludeFieldMap> newExclusion;

  FieldNames(Declared mapping, Problems problems, Supplier<ExcludeFieldMap> newExclusion) {
    this.newExclusion = newExclusion;
    this.mapping = mapping;
    this.a = mapping.classMap().getSrcClassToMap();
    this.b = mapping.classMap().getDestClassToMap();
    this.problems = problems;
  }

  /** Reports the unknown fields, and removes them from the mapping. */
  Declared withoutUnknownFields() {
    List<FieldMap> fields = mapping.classMap().getFieldMaps();
    List<FieldMap> known = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      FieldMap usable = usable(fields.get(i), mapping.fields().get(i));
      if (usable != null) {
        known.add(usable);
      }
    }
    mapping.classMap().setFieldMaps(known);
    return new Declared(
        mapping.classMap(),
        mapping.place(),
        mapping.fields(),
        mapping.whole() && known.size() == fields.size());
  }

  /** The field as Dozer can load it; null if it has an error. */
  private @Nullable FieldMap usable(FieldMap field, Declared.Line line) {
    // A two-way mapping of a Map takes any name as a key.
    boolean mapToBean =
        mapping.isTwoWay() && Map.class.isAssignableFrom(a) != Map.class.isAssignableFrom(b);
    String source =
        mapToBean && Map.class.isAssignableFrom(a)
            ? null
            : fault(a, line.source(), field.isSrcFieldAccessible(), () -> field.getSrcFieldType(a));
    String target =
        mapToBean && Map.class.isAssignableFrom(b)
            ? null
            : fault(
                b, line.target(), field.isDestFieldAccessible(), () -> field.getDestFieldType(b));
    if (field instanceof ExcludeFieldMap) {
      return usableExclusion(field, line, source, target);
    }
    if (source != null && !mapping.isTwoWay() && Modifier.isAbstract(a.getModifiers())) {
      problems.warning(line.sourcePlace(), source + " It works only for subclasses that have it.");
      source = null;
    }
    if (source != null) {
      problems.error(line.sourcePlace(), source);
    }
    if (target != null) {
      problems.error(line.targetPlace(), target);
    }
    return source == null && target == null ? field : null;
  }

  /** Excluding a field that only one side has is usual, and Dozer runs it. */
  private @Nullable FieldMap usableExclusion(
      FieldMap field, Declared.Line line, @Nullable String source, @Nullable String target) {
    if (source != null && mapping.isTwoWay() && MappingDirection.ONE_WAY.equals(field.getType())) {
      problems.error(line.sourcePlace(), source); // Backwards, Dozer maps it.
      return null;
    }
    if (source != null && target != null) {
      problems.warning(line.place(), "This excludes nothing: " + target);
    }
    if (target == null || mapping.isTwoWay()) {
      return field;
    }
    // In a one-way mapping Dozer's loader stops at an unknown target. Every class has "this".
    FieldMap ofSource = newExclusion.get();
    ofSource.setSrcField(field.getSrcFieldCopy());
    ofSource.setDestField(new DozerField(DozerConstants.SELF_KEYWORD, null));
    return ofSource;
  }

  /** What is wrong with a field's name; null if Dozer finds the field. */
  private static @Nullable String fault(
      Class<?> owner, String name, boolean direct, Supplier<Class<?>> dozersLookup) {
    try {
      Objects.requireNonNull(dozersLookup.get());
      return null;
    } catch (RuntimeException unknown) {
      List<String> fields =
          FieldUtils.getAllFieldsList(owner).stream().map(Field::getName).toList();
      if (direct) {
        return PropertyPath.noSuchField(owner, name, fields);
      }
      try {
        PropertyPath.of(owner, name, -1);
        return "Dozer cannot use " + Types.name(owner) + "." + name + ": " + unknown.getMessage();
      } catch (IncompatibleValueException misfit) {
        return fields.contains(name)
            ? "%s.%s has no getter or setter. Add them, or is-accessible=\"true\"."
                .formatted(Types.name(owner), name)
            : misfit.reason();
      }
    }
  }
}
