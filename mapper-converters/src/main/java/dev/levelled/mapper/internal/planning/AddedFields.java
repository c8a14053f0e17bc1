package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.generator.GeneratorUtils;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/**
 * Completes a mapping, before anything is planned from it, with the same-name fields that Dozer
 * cannot see: record components, fluent accessors and constructor parameters. Under {@code
 * ignoreCase} it also adds those whose names differ in case.
 */
final class AddedFields {
  private final DozerModel model;
  private final boolean ignoreCase;
  private final Map<ClassMap, List<FieldMap>> forConstructor = new ConcurrentHashMap<>();

  AddedFields(DozerModel model, boolean ignoreCase) {
    this.model = model;
    this.ignoreCase = ignoreCase;
  }

  void complete(ClassMap mapping) {
    inheritDirectFilling(mapping);
    Class<?> source = mapping.getSrcClassToMap();
    Class<?> target = mapping.getDestClassToMap();
    boolean fromEntries = Types.isMap(source) || mapping.getSrcClassMapGetMethod() != null;
    boolean intoEntries = Types.isMap(target) || mapping.getDestClassMapGetMethod() != null;
    if (!mapping.isWildcard() || (fromEntries && intoEntries)) {
      return;
    }
    if (intoEntries) {
      for (Property property : BeanType.of(source).properties()) {
        if (property.added() && property.getter() != null) {
          add(mapping, property.name(), property.name(), false, true);
        }
      }
      return;
    }
    BeanType type = BeanType.of(target);
    boolean constructed = TargetPlanner.isConstructed(mapping, target);
    addWritable(mapping, type, constructed, fromEntries);

    BeanType throughConstructor = constructed ? null : type.throughConstructor();
    if (throughConstructor != null) {
      // These are added so that they compete with the other fields, and are then set aside.
      List<FieldMap> fields = mapping.getFieldMaps();
      int known = fields.size();
      addWritable(mapping, throughConstructor, true, fromEntries);
      List<FieldMap> more = fields.subList(known, fields.size());
      forConstructor.put(mapping, List.copyOf(more));
      more.clear();
    }
  }

  /** The fields that match by name, but can be mapped only if the target is constructed. */
  List<FieldMap> forConstructor(ClassMap mapping) {
    return forConstructor.getOrDefault(mapping, List.of());
  }

  private void addWritable(
      ClassMap mapping, BeanType target, boolean constructed, boolean fromEntries) {
    for (Property property : target.properties()) {
      if (target.canWrite(property, constructed)) {
        if (fromEntries) {
          add(mapping, property.name(), property.name(), true, false);
        } else {
          match(mapping, property);
        }
      }
    }
    if (ignoreCase && !fromEntries) {
      matchRestInAnyCase(mapping, target, constructed);
    }
  }

  /** Runs last, so that a name that matches exactly keeps its partner. */
  private void matchRestInAnyCase(ClassMap mapping, BeanType target, boolean constructed) {
    for (Property property : target.properties()) {
      for (Property source : BeanType.of(mapping.getSrcClassToMap()).properties()) {
        if (source.name().equalsIgnoreCase(property.name())
            && source.getter() != null
            && target.canWrite(property, constructed)) {
          add(mapping, source.name(), property.name(), false, false);
        }
      }
    }
  }

  /** A subclass whose supertype's mapping fills an immutable target directly does so too. */
  private void inheritDirectFilling(ClassMap mapping) {
    Class<?> target = mapping.getDestClassToMap();
    if (mapping.getFieldMaps().isEmpty()
        && !target.isRecord()
        && BeanType.of(target).isImmutable()
        && model.declared().inherited(mapping.getSrcClassToMap(), target).stream()
            .anyMatch(TargetPlanner::fillsDirectly)) {
      mapping.getDestClass().setAccessible(true);
    }
  }

  private void match(ClassMap mapping, Property target) {
    boolean unseen = target.added() || target.setter() == null;
    for (Property source : BeanType.of(mapping.getSrcClassToMap()).properties()) {
      if ((unseen || source.added())
          && source.getter() != null
          && (goesBy(mapping, source, target.name())
              || goesBy(mapping, source, target.fieldName())
              || isFlagFor(source, target)
              || isFlagFor(target, source))) {
        add(mapping, source.name(), target.name(), false, false);
      }
    }
  }

  /**
   * Kotlin reads {@code isOpen: Boolean?} by {@code isOpen()}, which JavaBeans allows only for a
   * primitive. Its setter, and its namesake in a Java class, are nevertheless called "open".
   */
  private static boolean isFlagFor(Property flag, Property other) {
    return flag.readType() == Boolean.class
        && flag.added()
        && flag.name().equals("is" + StringUtils.capitalize(other.name()));
  }

  private static boolean goesBy(ClassMap mapping, Property property, String name) {
    return mapping.isWildcardCaseInsensitive()
        ? name.equalsIgnoreCase(property.name()) || name.equalsIgnoreCase(property.fieldName())
        : name.equals(property.name()) || name.equals(property.fieldName());
  }

  private void add(
      ClassMap mapping, String source, String target, boolean fromEntry, boolean intoEntry) {
    if ((!fromEntry && mapping.getFieldMapUsingSrc(source) != null)
        || (!intoEntry && mapping.getFieldMapUsingDest(target, fromEntry) != null)
        || GeneratorUtils.shouldIgnoreField(
            target, mapping.getSrcClassToMap(), mapping.getDestClassToMap(), model.container())) {
      return;
    }
    FieldMap field = model.newField(mapping, side(source, fromEntry), side(target, intoEntry));
    if (!fromEntry && !intoEntry) {
      MappingUtils.applyGlobalCopyByReference(model.configuration(), field, mapping);
    }
    mapping.addFieldMapping(field);
  }

  private static DozerField side(String name, boolean entry) {
    DozerField side = new DozerField(entry ? DozerConstants.SELF_KEYWORD : name, null);
    side.setKey(entry ? name : null);
    return side;
  }
}
