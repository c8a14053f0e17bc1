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
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.introspection.WovenMembers;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plans which fields of a pair are mapped, in what order, and where each is read and written. */
final class FieldPlanner {
  /** Where a field's result goes. */
  private enum Writing {
    /** To the target, through its accessors. */
    DIRECT,
    /** To a draft, from which the target or an object inside it is then constructed. */
    DRAFTED,
    /** To the constructor of a target whose other fields are written directly. */
    ARGUMENT
  }

  private final MappingCatalog catalog;
  private final AccessPlanner access;

  FieldPlanner(MappingCatalog catalog) {
    this.catalog = catalog;
    this.access = new AccessPlanner(catalog.model());
  }

  /** The fields that a new target of the pair needs a constructor for, and others that it takes. */
  List<FieldMap> arguments(ClassPair pair) {
    BeanType constructed =
        catalog.hasAdditions() ? BeanType.of(pair.targetClass()).throughConstructor() : null;
    return constructed == null
        ? List.of()
        : ConstructorArguments.among(mappedFields(pair, true), pair.targetClass(), constructed);
  }

  /** The pair's plan, if no converter fills its target. */
  PairPlan plan(ClassPair pair, @Nullable Constructor<?> constructor) {
    List<FieldMap> arguments =
        pair.filling() == ClassPair.Filling.CONSTRUCTED_OBJECT ? arguments(pair) : List.of();
    List<FieldMap> others = mappedFields(pair, false);
    others.removeAll(arguments);
    List<FieldPlan> planned = new ArrayList<>();
    for (FieldMap argument : arguments) {
      planned.add(field(pair, argument, Writing.ARGUMENT));
    }
    return new PairPlan(pair, planned, parts(pair, others), null, constructor);
  }

  private List<PairPlan.Part> parts(ClassPair pair, List<FieldMap> fields) {
    Set<String> drafted = draftedRoots(pair, fields);
    List<PairPlan.Part> parts = new ArrayList<>();
    Set<String> grouped = new HashSet<>();
    for (FieldMap field : fields) {
      String root = drafted.isEmpty() ? "" : root(field);
      if (!drafted.contains(root)) {
        parts.add(
            field(
                pair,
                field,
                pair.filling() == ClassPair.Filling.DRAFT ? Writing.DRAFTED : Writing.DIRECT));
      } else if (grouped.add(root)) {
        parts.add(
            new PairPlan.Group(
                fields.stream()
                    .filter(each -> root(each).equals(root))
                    .map(each -> field(pair, each, Writing.DRAFTED))
                    .toList()));
      }
    }
    return parts;
  }

  private List<FieldMap> mappedFields(ClassPair pair, boolean constructing) {
    List<FieldMap> mapped = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Iterator<ClassMap> mappings = catalog.mappings(pair).iterator(); mappings.hasNext(); ) {
      List<FieldMap> fields = new ArrayList<>(fieldsOf(mappings.next()));
      if (constructing && !mappings.hasNext()) {
        fields.addAll(catalog.fieldsForConstructor(pair.mapping()));
      }
      for (FieldMap field : fields) {
        if (!(field instanceof ExcludeFieldMap)
            && (taken.isEmpty() || !taken.contains(targetKey(field)))
            && !WovenMembers.isProvidersField(field.getDestFieldName())
            && (constructing || !isPointless(pair, field))) {
          mapped.add(field);
        }
      }
      if (mappings.hasNext()) {
        // What a supertype's mapping writes or excludes is closed to the mappings after it.
        fields.forEach(field -> taken.add(targetKey(field)));
      }
    }
    return mapped;
  }

  /**
   * Of a two-way mapping of a class to itself, Dozer's loader keeps only the reverse. That shares
   * its accessors with the original, so it still maps a to b.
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

  /** Entries that name no key have their source's name as one. */
  private static String targetKey(FieldMap field) {
    String key = field.getDestFieldKey();
    if (key == null
        && field instanceof MapFieldMap
        && field.getDestFieldName().equals(DozerConstants.SELF_KEYWORD)) {
      key = field.getSrcFieldName();
    }
    return key == null ? field.getDestFieldName() : field.getDestFieldName() + "[" + key + "]";
  }

  /** Whether the field only matches by name, and this target has no way to take it. */
  private boolean isPointless(ClassPair pair, FieldMap field) {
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

  /**
   * The first names of the deep paths that lead from a changeable target into a constructed one.
   */
  private Set<String> draftedRoots(ClassPair pair, List<FieldMap> fields) {
    Set<String> roots = new HashSet<>();
    for (FieldMap field : fields) {
      if (pair.filling().isOfObject() && passesConstructed(pair, field)) {
        roots.add(root(field));
      }
    }
    return roots;
  }

  private boolean passesConstructed(ClassPair pair, FieldMap field) {
    if (!catalog.hasAdditions()
        || !MappingUtils.isDeepMapping(field.getDestFieldName())
        || field.isDestFieldAccessible()
        || field.getDestFieldTheSetMethod() != null) {
      return false;
    }
    PropertyPath path = PropertyPath.find(pair.target(), field.getDestFieldName(), -1);
    return path != null && path.passesConstructed();
  }

  /** The first name in the target's path: {@code lines} for {@code lines[0].price}. */
  private static String root(FieldMap field) {
    return StringUtils.substringBefore(
        StringUtils.substringBefore(field.getDestFieldName(), '.'), '[');
  }

  /** See {@link Planner#ownFields}. */
  List<FieldPlan> ownFields(ClassPair pair) {
    List<FieldMap> arguments =
        pair.filling() == ClassPair.Filling.CONSTRUCTED_OBJECT ? arguments(pair) : List.of();
    List<FieldPlan> plans = new ArrayList<>();
    for (FieldMap field : catalog.fieldsForConstructor(pair.mapping())) {
      if (arguments.contains(field)) {
        plans.add(field(pair, field, Writing.ARGUMENT));
      }
    }
    for (FieldMap field : pair.mapping().getFieldMaps()) {
      boolean drafted = pair.filling() == ClassPair.Filling.DRAFT || passesConstructed(pair, field);
      if (arguments.contains(field)) {
        plans.add(field(pair, field, Writing.ARGUMENT));
      } else if (!(field instanceof ExcludeFieldMap)) {
        plans.add(field(pair, field, drafted ? Writing.DRAFTED : Writing.DIRECT));
      }
    }
    return plans;
  }

  private FieldPlan field(ClassPair pair, FieldMap field, Writing writing) {
    boolean drafting = writing != Writing.DIRECT;
    FieldSide from = FieldSide.source(field, pair.source());
    FieldSide to = FieldSide.target(field, pair.target());
    boolean iterates = DozerConstants.ITERATE.equals(field.getDestFieldType());
    Access source = access.plan(from, false);
    // Whether two boxes of a primitive are the same object is chance, so they are not compared.
    boolean guarded = !iterates && !Types.raw(source.type()).isPrimitive();
    Access target =
        switch (writing) {
          case DIRECT -> access.plan(to, guarded);
          case DRAFTED -> access.drafted(to);
          case ARGUMENT -> AccessPlanner.argument(to);
        };
    // A property that has no setter keeps its default if the source has nothing for it.
    boolean keepsDefault =
        writing == Writing.ARGUMENT
            && ((Access.Drafted) target).path().last().property().setter() == null;

    // Dozer's loader marks a field that has a map on one side only, but not in a one-way mapping.
    boolean marked = field instanceof MapFieldMap;
    boolean oneSided = Types.isMap(source.type()) != Types.isMap(target.type());
    if (holdsEntry(from, source, to, marked, oneSided)
        && (from.mapGetMethod() != null
            || (field.getMapId() == null && field.getSrcHintContainer() == null))) {
      source = access.entry(from, source);
    }
    if (!drafting && holdsEntry(to, target, from, marked, oneSided)) {
      target = access.entry(to, target);
    }
    if (source instanceof Access.Impossible && ignoresSource(field)) {
      source = new Access.Self(pair.source());
    }
    boolean generic =
        catalog.hasAdditions()
            && (drafting || (!iterates && GenericFields.isGeneric(field, source, target)));
    return new FieldPlan(
        pair,
        field,
        source,
        target,
        iterates,
        generic,
        field.isDestMapNull() && !keepsDefault,
        field.isDestMapEmptyString(),
        field.isTrimStrings());
  }

  /** Whether a side names a property, of which only one entry is meant. */
  private static boolean holdsEntry(
      FieldSide side, Access property, FieldSide other, boolean marked, boolean oneSided) {
    if (side.isThis() || !(Types.isMap(property.type()) || side.mapGetMethod() != null)) {
      return false;
    }
    String key = side.declared().getKey();
    if (other.isOwnEntry() && (key == null || key.equals(side.name()))) {
      return side.declared().getMapGetMethod() != null; // The other's entry holds the whole map.
    }
    return marked || (key != null && oneSided);
  }

  /** Whether the field's converter is one of ours that never looks at the source. */
  boolean ignoresSource(FieldMap field) {
    return catalog.model().context().getCustomConvertersWithId().get(field.getCustomConverterId())
            instanceof ConverterRule.Source converter
        && converter.ignoresValue();
  }
}
