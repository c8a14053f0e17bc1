package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.WovenMembers;
import dev.levelled.mapper.internal.plan.ClassPair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses which fields of a pair's own and inherited mappings run, and in what order. */
final class FieldSelection {
  private final MappingCatalog catalog;

  FieldSelection(MappingCatalog catalog) {
    this.catalog = catalog;
  }

  /** The fields that are written to the target or its draft. */
  List<FieldMap> written(ClassPair pair) {
    List<FieldMap> fields = unexcluded(pair, List.of());
    fields.removeIf(field -> hasNoWayIn(pair, field));
    return fields;
  }

  /** The fields that go to the constructor of a new JavaBean; see {@link ConstructorArguments}. */
  List<FieldMap> arguments(ClassPair pair) {
    BeanType constructed =
        catalog.hasAdditions() ? BeanType.of(pair.targetClass()).throughConstructor() : null;
    if (constructed == null) {
      return List.of();
    }
    List<FieldMap> fields = unexcluded(pair, catalog.fieldsForConstructor(pair.mapping()));
    return ConstructorArguments.among(fields, pair.targetClass(), constructed);
  }

  /**
   * The fields of the inherited mappings, then those of the pair's own, and then the given ones.
   */
  private List<FieldMap> unexcluded(ClassPair pair, List<FieldMap> more) {
    List<List<FieldMap>> byMapping = new ArrayList<>();
    catalog.mappings(pair).forEach(mapping -> byMapping.add(fieldsOf(mapping)));
    byMapping.add(more);
    List<FieldMap> mapped = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (List<FieldMap> fields : byMapping) {
      for (FieldMap field : fields) {
        if (!(field instanceof ExcludeFieldMap)
            && !taken.contains(targetKey(field))
            && !WovenMembers.isProvidersField(field.getDestFieldName())) {
          mapped.add(field);
        }
      }
      // What a supertype's mapping writes or excludes is closed to the mappings after it.
      fields.forEach(field -> taken.add(targetKey(field)));
    }
    return mapped;
  }

  /**
   * The mapping's fields. For a two-way mapping of a class to itself Dozer's loader keeps only the
   * reversed fields, but with the original accessors, so that they map a to b. They are turned
   * back.
   */
  private List<FieldMap> fieldsOf(ClassMap mapping) {
    if (mapping.getSrcClassToMap() != mapping.getDestClassToMap()
        || MappingDirection.ONE_WAY.equals(mapping.getType())
        || !catalog.model().declared().all().contains(mapping)) {
      return mapping.getFieldMaps();
    }
    List<FieldMap> fields = new ArrayList<>();
    for (FieldMap field : mapping.getFieldMaps()) {
      boolean symmetric = field.getSrcFieldName().equals(field.getDestFieldName());
      FieldMap original = symmetric ? field : (FieldMap) field.clone();
      if (!symmetric) {
        MappingUtils.reverseFields(field, original);
      }
      fields.add(original);
    }
    return fields;
  }

  /**
   * What the field writes, such as {@code options[colour]}. An entry's default key is the source.
   */
  private static String targetKey(FieldMap field) {
    String key = field.getDestFieldKey();
    if (key == null
        && field instanceof MapFieldMap
        && field.getDestFieldName().equals(DozerConstants.SELF_KEYWORD)) {
      key = field.getSrcFieldName();
    }
    return key == null ? field.getDestFieldName() : field.getDestFieldName() + "[" + key + "]";
  }

  /**
   * Whether the field only matches by name, and this target cannot take it: an existing object has
   * no setter for a constructor's parameter, for example. The checks report such a field.
   */
  private boolean hasNoWayIn(ClassPair pair, FieldMap field) {
    BeanType type = catalog.hasAdditions() ? BeanType.of(pair.targetClass()) : null;
    Property property =
        type == null || type.creator() == null ? null : type.property(field.getDestFieldName());
    boolean drafting = pair.filling() == ClassPair.Filling.DRAFT;
    if (type == null || property == null || type.canWrite(property, drafting)) {
      return false;
    }
    if (drafting) {
      return field instanceof MapFieldMap;
    }
    return type.canWrite(property, true)
        && !field.isDestFieldAccessible()
        && field.getDestFieldTheSetMethod() == null
        && (field instanceof MapFieldMap
            || field.getSrcFieldName().equalsIgnoreCase(field.getDestFieldName()));
  }
}
