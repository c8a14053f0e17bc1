package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decides, and remembers, the rule of each field. */
final class Rules {
  private record Key(FieldMap field, Class<?> source, Class<?> target, boolean drafting) {}

  private final Model model;
  private final Map<Key, Rule> decided = new ConcurrentHashMap<>();

  Rules(Model model) {
    this.model = model;
  }

  Rule of(FieldMap field, Class<?> source, Class<?> target, boolean drafting) {
    Key key = new Key(field, source, target, drafting);
    Rule rule = decided.get(key);
    if (rule == null) {
      // Not computeIfAbsent: deciding may create a bean, whose code may map.
      rule = decide(field, source, target, drafting);
      decided.put(key, rule);
    }
    return rule;
  }

  Rule ofValue(FieldMap field, Class<?> value, Class<?> target) {
    return model.context().getCustomConvertersWithId().get(field.getCustomConverterId())
            instanceof BuiltIn converter
        ? converter.rule(site(field, value, target))
        : new Rule.Dozer();
  }

  private Rule decide(FieldMap field, Class<?> source, Class<?> target, boolean drafting) {
    if (field instanceof ExcludeFieldMap) {
      return new Rule.Skip();
    }
    if (model.extended()) {
      if (cannotApply(field, target, drafting)) {
        return new Rule.Skip();
      }
      List<FieldMap> group = drafting ? List.of() : group(field, target);
      if (!group.isEmpty()) {
        return group.get(0).equals(field) ? new Rule.Grouped(group) : new Rule.Skip();
      }
    }
    Type from = FieldTypes.source(field, source);
    PropertyPath drafted = drafting ? FieldTypes.targetPath(field, target) : null;
    Type to =
        drafted != null
            ? FieldTypes.entryType(drafted.last().writeType(), field.getDestFieldKey())
            : FieldTypes.target(field, target);
    if (model.context().getCustomConvertersWithId().get(field.getCustomConverterId())
        instanceof BuiltIn converter) {
      Rule rule = converter.rule(site(field, from, to));
      if (!(rule instanceof Rule.Fixed)) {
        requireGetter(field, source);
      }
      return rule;
    }
    requireGetter(field, source);
    if (!model.extended() || FieldTypes.hasConverter(field)) {
      return new Rule.Dozer();
    }
    return drafting
            || (!FieldTypes.iterates(field)
                && (Generics.areBeyondDozer(field, from, to) || hasOptionalGetter(field, target)))
        ? new Rule.Typed(to)
        : new Rule.Dozer();
  }

  /** A field that only a constructor or a fluent setter knows would otherwise read as null. */
  private static void requireGetter(FieldMap field, Class<?> source) {
    boolean byGetter = !field.isSrcFieldAccessible() && field.getSrcFieldTheGetMethod() == null;
    PropertyPath path = byGetter ? FieldTypes.sourcePath(field, source) : null;
    if (path != null && path.isAdded() && path.last().property().getter() == null) {
      throw new Misfit(
          Types.name(source)
              + "."
              + field.getSrcFieldName()
              + " has no getter. Add one, or is-accessible=\"true\".");
    }
  }

  private Site site(FieldMap field, Type from, Type to) {
    boolean self = FieldTypes.isIntoSelf(field);
    String parameter = field.getCustomConverterParam();
    return model.extended()
        ? new Site(
            from,
            to,
            self,
            parameter,
            field.getMapId(),
            FieldTypes.hint(field),
            model.mappings(),
            false)
        : new Site(
            Types.raw(from), Types.raw(to), self, parameter, null, null, model.mappings(), true);
  }

  /** Whether nobody asked for the field, and this target has no way to take it. */
  private boolean cannotApply(FieldMap field, Class<?> target, boolean drafting) {
    BeanType type = BeanType.of(target);
    Property property = type.creator() == null ? null : type.property(field.getDestFieldName());
    if (property == null || type.canWrite(property, drafting)) {
      return false;
    }
    return drafting ? field instanceof MapFieldMap : target.isRecord() || model.isAdded(field);
  }

  /**
   * The fields that share this one's first name, if any of them leads into a constructed object.
   */
  private static List<FieldMap> group(FieldMap field, Class<?> target) {
    String root = FieldTypes.targetRoot(field);
    List<FieldMap> group =
        field.getClassMap().getFieldMaps().stream()
            .filter(
                each ->
                    !(each instanceof ExcludeFieldMap) && FieldTypes.targetRoot(each).equals(root))
            .toList();
    boolean constructs =
        group.stream()
            .filter(
                each -> !each.isDestFieldAccessible() && each.getDestFieldTheSetMethod() == null)
            .map(each -> FieldTypes.targetPath(each, target))
            .anyMatch(path -> path != null && path.passesConstructed());
    return constructs ? group : List.of();
  }

  /** Dozer would map into the optional that it takes for the field's existing value. */
  private static boolean hasOptionalGetter(FieldMap field, Class<?> target) {
    PropertyPath path = field.isDestFieldAccessible() ? null : FieldTypes.targetPath(field, target);
    return path != null && Optionals.isOptional(Types.raw(path.last().readType()));
  }
}
