package dev.levelled.mapper.internal.validation;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.ConverterRules;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks what each declared mapping will do, in both directions. */
public final class ModelCheck {
  private final Planner planner;
  private final Set<String> droppedMapIds;
  private final Problems problems;

  public ModelCheck(Planner planner, Set<String> droppedMapIds, Problems problems) {
    this.planner = planner;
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
    ClassPair pair = planner.declaredPair(forwards);
    for (FieldMap field : active(forwards)) {
      Place place = mapping.placeOf(field, false);
      if (!checkForwards(mapping, planner.field(pair, field), place)) {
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
              + " to itself, and only a to b is kept. Add type=\"one-way\" to the mapping.");
    }
    if (mapping.isTwoWay()) {
      ClassMap backwards =
          requireNonNull(
              declared().find(b, a, StringUtils.defaultIfEmpty(forwards.getMapId(), null)));
      ClassPair reversed = planner.declaredPair(backwards);
      for (FieldMap field : active(backwards)) {
        Place place = mapping.placeOf(field, true);
        if (!failed.contains(place)) {
          checkBackwards(planner.field(reversed, field), place);
        }
      }
    }
    if (mapping.whole() && a != b && !planner.hasConverter(forwards, a, b)) {
      checkFilled(mapping, pair);
    }
  }

  private static boolean isSymmetric(FieldMap field) {
    return field.getSrcFieldName().equals(field.getDestFieldName())
        && !MappingDirection.ONE_WAY.equals(field.getType());
  }

  private DeclaredMappings declared() {
    return planner.model().declared();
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

  /** The rule of the field's built-in converter, if it has one; throws if it cannot work. */
  private @Nullable ConverterRule rule(FieldPlan field) {
    if (StringUtils.isNotBlank(field.origin().getMapId())) {
      declared().withId(field.origin().getMapId());
    }
    ConverterRule rule = planner.builtInRule(field);
    if (field.source() instanceof Access.Impossible impossible) {
      throw impossible.failure();
    }
    return rule;
  }

  private boolean checkForwards(Declared mapping, FieldPlan field, Place place) {
    try {
      ConverterRule rule = rule(field);
      if (rule instanceof ConverterRule.Fixed) {
        checkBorrowing(mapping.classMap(), field.origin(), place);
      }
      checkSingleToList(field, place);
      checkWritable(
          field,
          rule,
          place,
          mapping.isTwoWay() && !MappingDirection.ONE_WAY.equals(field.origin().getType()));
      return true;
    } catch (IncompatibleValueException refusal) {
      problems.error(place, describe(field) + ": " + refusal.reason());
      return false;
    }
  }

  /** Many two-way mappings only ever run forwards, so what would fail backwards is a warning. */
  private void checkBackwards(FieldPlan field, Place place) {
    boolean constantFromSelf = field.source() instanceof Access.Self;
    try {
      if (rule(field) instanceof ConverterRule.Fixed && !constantFromSelf) {
        problems.warning(
            place,
            "The field is two-way, so mapping backwards also writes \""
                + field.origin().getCustomConverterParam()
                + "\" to "
                + describeTarget(field)
                + ". Use <a>this</a>, or type=\"one-way\".");
      }
      checkSingleToList(field, place);
    } catch (IncompatibleValueException refusal) {
      if (constantFromSelf) {
        // Forwards it is skipped, so it is meant for this direction.
        problems.error(place, describe(field) + ": " + refusal.reason());
      } else {
        problems.warning(
            place,
            "The field is two-way, and mapping backwards would fail at "
                + describe(field)
                + ": "
                + refusal.reason()
                + " If it is not needed backwards, add type=\"one-way\".");
      }
    }
  }

  private static String describe(FieldPlan field) {
    String id = field.origin().getCustomConverterId();
    return describeTarget(field) + (StringUtils.isBlank(id) ? "" : " with \"" + id + "\"");
  }

  private static String describeTarget(FieldPlan field) {
    return Types.name(field.pair().target()) + "." + field.origin().getDestFieldName();
  }

  private static boolean hasConverter(FieldMap field) {
    return !StringUtils.isAllBlank(field.getCustomConverterId(), field.getCustomConverter());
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

  private void checkSingleToList(FieldPlan field, Place place) {
    if (!Types.isContainer(Types.raw(field.target().type()))
        || hasConverter(field.origin())
        || field.origin() instanceof MapFieldMap
        || field.iterates()) {
      return;
    }
    ClassMap classMap = field.origin().getClassMap();
    Type source = Optionals.contentType(field.source().type());
    Type target = field.target().type();
    Class<?> from = Types.raw(source);
    Class<?> to = Types.raw(target);
    boolean single =
        from != Object.class
            && !Iterable.class.isAssignableFrom(from)
            && !from.isArray()
            && !Iterator.class.isAssignableFrom(from);
    if (single && (Types.isJdk(to) || to.isArray()) && !planner.hasConverter(classMap, from, to)) {
      problems.warning(
          place,
          Types.name(classMap.getSrcClassToMap())
              + "."
              + field.origin().getSrcFieldName()
              + " is one "
              + Types.name(source)
              + ", and does not fill the "
              + Types.name(target)
              + " "
              + describeTarget(field)
              + ". Use custom-converter-id=\""
              + ConverterRules.LIST
              + "\".");
    }
  }

  /** A bean or collection can be filled through its getter; a plain value cannot. */
  private void checkWritable(
      FieldPlan field, @Nullable ConverterRule rule, Place place, boolean twoWay) {
    Class<?> type = Types.raw(field.target().type());
    boolean plain = Types.isJdk(type) && !Types.isContainer(type) && !Types.isMap(type);
    if ((plain || type.isEnum())
        && !(field.origin() instanceof MapFieldMap)
        && isReadOnly(field.target())) {
      String message =
          describeTarget(field)
              + " has no setter or constructor parameter. Add one, or is-accessible=\"true\".";
      if (twoWay && !(rule instanceof ConverterRule.Fixed)) {
        problems.warning(place, message + " Until then the mapping works backwards only.");
      } else {
        problems.error(place, message);
      }
    }
  }

  /** A subclass of an abstract class may have the setter. */
  private static boolean isReadOnly(Access target) {
    if (target instanceof Access.Drafted drafted) {
      PropertyPath.Step last = drafted.path().last();
      return last.index() < 0 && !BeanType.of(last.owner()).canWrite(last.property(), true);
    }
    return target instanceof Access.Path path
        && path.last().setter() == null
        && path.last().index() < 0
        && !Modifier.isAbstract(path.last().owner().getModifiers());
  }

  private void checkFilled(Declared mapping, ClassPair pair) {
    ClassMap classMap = mapping.classMap();
    Class<?> source = classMap.getSrcClassToMap();
    Class<?> target = classMap.getDestClassToMap();
    List<FieldMap> fields =
        Stream.concat(Stream.of(classMap), declared().inherited(source, target).stream())
            .flatMap(each -> each.getFieldMaps().stream())
            .toList();
    if (Types.isJdk(target)
        || fields.stream()
            .anyMatch(
                field ->
                    DozerConstants.SELF_KEYWORD.equals(field.getDestFieldName())
                        && field.getDestFieldMapSetMethod() == null
                        && !hasConverter(field))) {
      return; // Another mapping fills the target itself, by runtime classes.
    }
    BeanType type = BeanType.of(target);
    Set<String> filled = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (FieldMap field : fields) {
      filled.add(
          StringUtils.substringBefore(
              StringUtils.substringBefore(field.getDestFieldName(), '.'), '['));
    }
    for (Property property : type.properties()) {
      if (type.canWrite(property, pair.filling() == ClassPair.Filling.DRAFT)
          && !filled.contains(property.name())) {
        List<String> sources =
            BeanType.of(source).properties().stream().map(Property::name).toList();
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
