package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.ClassPair.Filling;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plans where each of a pair's fields is read and written. */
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
  private final FieldSelection selection;
  private final AccessPlanner access;

  FieldPlanner(MappingCatalog catalog) {
    this.catalog = catalog;
    this.selection = new FieldSelection(catalog);
    this.access = new AccessPlanner(catalog.model());
  }

  /** Whether a new target of the pair must be given some of its fields through a constructor. */
  boolean needsConstructor(ClassPair pair) {
    return !selection.arguments(pair).isEmpty();
  }

  private List<FieldMap> arguments(ClassPair pair) {
    return pair.filling() == Filling.CONSTRUCTED_OBJECT ? selection.arguments(pair) : List.of();
  }

  /** The pair's plan, if no converter fills its target. */
  PairPlan plan(ClassPair pair, @Nullable Constructor<?> constructor) {
    List<FieldMap> arguments = arguments(pair);
    List<FieldMap> others = selection.written(pair);
    others.removeAll(arguments);
    return new PairPlan(
        pair, plans(pair, arguments, Writing.ARGUMENT), parts(pair, others), null, constructor);
  }

  /** See {@link Planner#ownFields}. */
  List<FieldPlan> ownFields(ClassPair pair, List<FieldPlan> planned) {
    Map<FieldMap, FieldPlan> known = new HashMap<>();
    planned.forEach(plan -> known.put(plan.origin(), plan));
    List<FieldMap> arguments = arguments(pair);
    List<FieldPlan> plans = plans(pair, arguments, Writing.ARGUMENT);
    plans.removeIf(argument -> !argument.origin().getClassMap().equals(pair.mapping()));
    for (FieldMap field : pair.mapping().getFieldMaps()) {
      if (!(field instanceof ExcludeFieldMap) && !arguments.contains(field)) {
        boolean drafted = pair.filling() == Filling.DRAFT || passesConstructed(pair, field);
        FieldPlan plan = known.get(field);
        plans.add(
            plan != null ? plan : field(pair, field, drafted ? Writing.DRAFTED : Writing.DIRECT));
      }
    }
    return plans;
  }

  private List<FieldPlan> plans(ClassPair pair, List<FieldMap> fields, Writing writing) {
    List<FieldPlan> plans = new ArrayList<>();
    fields.forEach(field -> plans.add(field(pair, field, writing)));
    return plans;
  }

  /**
   * Fields whose paths lead into one record, such as {@code to.street} and {@code to.city}, group.
   */
  private List<PairPlan.Part> parts(ClassPair pair, List<FieldMap> fields) {
    Map<String, List<FieldMap>> groups = new HashMap<>();
    for (FieldMap field : fields) {
      if (pair.filling().isOfObject() && passesConstructed(pair, field)) {
        groups.computeIfAbsent(
            root(field), root -> fields.stream().filter(each -> root(each).equals(root)).toList());
      }
    }
    Writing writing = pair.filling() == Filling.DRAFT ? Writing.DRAFTED : Writing.DIRECT;
    List<PairPlan.Part> parts = new ArrayList<>();
    for (FieldMap field : fields) {
      List<FieldMap> group = groups.isEmpty() ? null : groups.get(root(field));
      if (group == null) {
        parts.add(field(pair, field, writing));
      } else if (group.get(0).equals(field)) {
        parts.add(new PairPlan.Group(plans(pair, group, Writing.DRAFTED)));
      }
    }
    return parts;
  }

  /** Whether the target's path leads into a record, or another object that must be constructed. */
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

  private FieldPlan field(ClassPair pair, FieldMap field, Writing writing) {
    boolean drafting = writing != Writing.DIRECT;
    FieldSide from = FieldSide.source(field, pair.source());
    FieldSide to = FieldSide.target(field, pair.target());
    boolean iterates = DozerConstants.ITERATE.equals(field.getDestFieldType());
    Access source = access.plan(from, false);
    // Dozer skips a setter if the getter returns that very object. For a boxed primitive that is
    // chance.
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
    boolean beyondDozer =
        catalog.hasAdditions()
            && (drafting || (!iterates && BeyondDozer.holdsFor(field, source, target)));
    return new FieldPlan(
        pair,
        field,
        source,
        target,
        iterates,
        beyondDozer,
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
