package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Spelling;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.BuiltIn;
import dev.levelled.mapper.internal.engine.FieldTypes;
import dev.levelled.mapper.internal.engine.MapIds;
import dev.levelled.mapper.internal.engine.Model;
import dev.levelled.mapper.internal.engine.Rule;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Checks what each declared mapping will do, in both directions. */
public final class ModelCheck {
  private final Model model;
  private final Set<String> droppedMapIds;
  private final Problems problems;

  public ModelCheck(Model model, Set<String> droppedMapIds, Problems problems) {
    this.model = model;
    this.droppedMapIds = droppedMapIds;
    this.problems = problems;
  }

  public void check(List<Declared> mappings) {
    mappings.forEach(this::check);
  }

  private void check(Declared mapping) {
    ClassMap forwards = mapping.classMap();
    Class<?> a = forwards.getSrcClassToMap();
    Class<?> b = forwards.getDestClassToMap();
    Set<Place> failed = new HashSet<>();
    for (FieldMap field : active(forwards)) {
      Place place = mapping.placeOf(field, false);
      if (!checkForwards(mapping, field, place)) {
        failed.add(place);
      }
    }
    if (mapping.isTwoWay()
        && a == b
        && !active(forwards).stream().allMatch(ModelCheck::isSymmetric)) {
      problems.warning(
          mapping.place(),
          "Both directions map "
              + Types.name(a)
              + " to itself, and Dozer keeps only b to a. Add type=\"one-way\" to the mapping.");
    }
    if (mapping.isTwoWay()) {
      for (FieldMap field : active(model.mappings().find(b, a, forwards.getMapId()))) {
        Place place = mapping.placeOf(field, true);
        if (!failed.contains(place)) {
          checkBackwards(field, place);
        }
      }
    }
    if (mapping.whole() && a != b && model.converterClass(forwards, a, b) == null) {
      checkFilled(mapping);
    }
  }

  private static boolean isSymmetric(FieldMap field) {
    return field.getSrcFieldName().equals(field.getDestFieldName())
        && !MappingDirection.ONE_WAY.equals(field.getType());
  }

  private List<FieldMap> active(ClassMap classMap) {
    return classMap.getFieldMaps().stream()
        .filter(field -> !(field instanceof ExcludeFieldMap))
        .filter(
            field ->
                !droppedMapIds.contains(field.getMapId())
                    && !droppedMapIds.contains(
                        StringUtils.strip(
                            StringUtils.substringAfter(field.getCustomConverterParam(), ':'))))
        .toList();
  }

  /** A field within a group is decided as its draft will decide it. */
  private Rule rule(FieldMap field) {
    ClassMap classMap = field.getClassMap();
    if (StringUtils.isNotBlank(field.getMapId())) {
      MapIds.find(model.mappings(), field.getMapId());
    }
    Rule rule = model.rule(field, classMap.getSrcClassToMap(), classMap.getDestClassToMap());
    return rule instanceof Rule.Grouped || rule instanceof Rule.Skip
        ? model.rule(field, classMap.getSrcClassToMap(), classMap.getDestClassToMap(), true)
        : rule;
  }

  private boolean checkForwards(Declared mapping, FieldMap field, Place place) {
    try {
      Rule rule = rule(field);
      if (rule instanceof Rule.Fixed) {
        checkBorrowing(mapping.classMap(), field, place);
      }
      checkSingleToList(field, rule, place);
      checkWritable(
          field,
          rule,
          place,
          mapping.isTwoWay() && !MappingDirection.ONE_WAY.equals(field.getType()));
      return true;
    } catch (Misfit misfit) {
      problems.error(place, describe(field) + ": " + misfit.reason());
      return false;
    }
  }

  /** Many two-way mappings only ever run forwards, so what would fail backwards is a warning. */
  private void checkBackwards(FieldMap field, Place place) {
    boolean constantFromSelf =
        FieldTypes.SELF.equals(field.getSrcFieldName()) && !(field instanceof MapFieldMap);
    try {
      Rule rule = rule(field);
      if (rule instanceof Rule.Fixed && !constantFromSelf) {
        problems.warning(
            place,
            "The field is two-way, so mapping backwards also writes \""
                + field.getCustomConverterParam()
                + "\" to "
                + FieldTypes.describeTarget(field)
                + ". Use <a>this</a>, or type=\"one-way\".");
      }
      checkSingleToList(field, rule, place);
    } catch (Misfit misfit) {
      if (constantFromSelf) { // Forwards it is skipped, so it is meant for this direction.
        problems.error(place, describe(field) + ": " + misfit.reason());
      } else {
        problems.warning(
            place,
            "The field is two-way, and mapping backwards would fail at "
                + describe(field)
                + ": "
                + misfit.reason()
                + " If it is not needed backwards, add type=\"one-way\".");
      }
    }
  }

  private static String describe(FieldMap field) {
    String id = field.getCustomConverterId();
    return FieldTypes.describeTarget(field)
        + (StringUtils.isBlank(id) ? "" : " with \"" + id + "\"");
  }

  private void checkBorrowing(ClassMap classMap, FieldMap field, Place place) {
    String borrowed = field.getSrcFieldName();
    BeanType target = BeanType.of(classMap.getDestClassToMap());
    Property sameName = target.property(borrowed);
    if (classMap.isWildcard()
        && sameName != null
        && target.canWrite(sameName, true)
        && classMap.getFieldMapUsingDest(sameName.name(), true) == null) {
      problems.warning(
          place,
          "The constant borrows "
              + Types.name(classMap.getSrcClassToMap())
              + "."
              + borrowed
              + ", so Dozer drops its copy to "
              + Types.name(classMap.getDestClassToMap())
              + "."
              + sameName.name()
              + ". Use <a>this</a>.");
    }
  }

  private void checkSingleToList(FieldMap field, Rule rule, Place place) {
    if (!(rule instanceof Rule.Dozer || rule instanceof Rule.Typed)
        || FieldTypes.hasConverter(field)
        || field instanceof MapFieldMap
        || field.isDestFieldIndexed()
        || FieldTypes.iterates(field)) {
      return;
    }
    ClassMap classMap = field.getClassMap();
    Type source = Optionals.contentType(FieldTypes.source(field, classMap.getSrcClassToMap()));
    Type target = FieldTypes.target(field, classMap.getDestClassToMap());
    Class<?> from = Types.raw(source);
    Class<?> to = Types.raw(target);
    boolean single =
        from != Object.class
            && !Iterable.class.isAssignableFrom(from)
            && !from.isArray()
            && !Iterator.class.isAssignableFrom(from);
    if (single
        && Containers.isContainer(to)
        && (Types.isJdk(to) || to.isArray())
        && model.converterClass(classMap, from, to) == null) {
      problems.warning(
          place,
          Types.name(classMap.getSrcClassToMap())
              + "."
              + field.getSrcFieldName()
              + " is one "
              + Types.name(source)
              + ", and does not fill the "
              + Types.name(target)
              + " "
              + FieldTypes.describeTarget(field)
              + ". Use custom-converter-id=\""
              + BuiltIn.LIST
              + "\".");
    }
  }

  /** A bean or collection can be filled through its getter; a plain value cannot. */
  private void checkWritable(FieldMap field, Rule rule, Place place, boolean twoWay) {
    PropertyPath path = FieldTypes.targetPath(field, field.getClassMap().getDestClassToMap());
    if (path == null
        || rule instanceof Rule.Skip
        || field instanceof MapFieldMap
        || field.isDestFieldAccessible()
        || field.getDestFieldTheSetMethod() != null) {
      return;
    }
    PropertyPath.Step last = path.last();
    Class<?> type = Types.raw(last.writeType());
    boolean plain =
        Types.isJdk(type) && !Containers.isContainer(type) && !Map.class.isAssignableFrom(type);
    if ((plain || type.isEnum())
        && last.index() < 0
        && !Modifier.isAbstract(last.owner().getModifiers())
        && !BeanType.of(last.owner()).canWrite(last.property(), true)) {
      String message =
          FieldTypes.describeTarget(field)
              + " has no setter or constructor parameter. Add one, or is-accessible=\"true\".";
      if (twoWay && !(rule instanceof Rule.Fixed)) {
        problems.warning(place, message + " Until then the mapping works backwards only.");
      } else {
        problems.error(place, message);
      }
    }
  }

  private void checkFilled(Declared mapping) {
    ClassMap classMap = mapping.classMap();
    Class<?> source = classMap.getSrcClassToMap();
    Class<?> target = classMap.getDestClassToMap();
    List<FieldMap> fields =
        Stream.concat(Stream.of(classMap), model.inherited(source, target).stream())
            .flatMap(each -> each.getFieldMaps().stream())
            .toList();
    if (Types.isJdk(target)
        || fields.stream()
            .anyMatch(field -> FieldTypes.isIntoSelf(field) && !FieldTypes.hasConverter(field))) {
      return; // Another mapping fills the target itself, by runtime classes.
    }
    BeanType type = BeanType.of(target);
    List<String> sources = BeanType.of(source).properties().stream().map(Property::name).toList();
    for (Property property : type.properties()) {
      if (type.canWrite(property, model.creator(classMap) != null)
          && fields.stream()
              .noneMatch(field -> FieldTypes.targetRoot(field).equalsIgnoreCase(property.name()))) {
        String nearest = Spelling.nearest(property.name(), sources);
        problems.unfilled(
            mapping.place(),
            "Nothing fills "
                + Types.name(target)
                + "."
                + property.name()
                + ". Map a field to it"
                + (nearest == null ? "" : ", such as \"" + nearest + "\"")
                + ", or name it in a <field-exclude>.");
      }
    }
  }
}
