package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.ConverterRules;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Iterator;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks one field of a declared mapping: its converter, its types and its accessors. */
final class FieldCheck {
  private final Planner planner;
  private final Problems problems;
  private final DeclaredTypeCheck types;

  FieldCheck(Planner planner, Problems problems) {
    this.planner = planner;
    this.problems = problems;
    types = new DeclaredTypeCheck(planner);
  }

  /** The rule of the field's built-in converter, if it has one; throws if it cannot work. */
  private @Nullable ConverterRule rule(FieldPlan field) {
    if (StringUtils.isNotBlank(field.origin().getMapId())) {
      planner.model().declared().withId(field.origin().getMapId());
    }
    ConverterRule rule = planner.builtInRule(field);
    if (field.source() instanceof Access.Impossible impossible) {
      throw impossible.failure();
    }
    return rule;
  }

  /** Returns whether the field has no error. */
  boolean checkForwards(Declared mapping, FieldPlan field, Place place) {
    try {
      ConverterRule rule = rule(field);
      if (rule instanceof ConverterRule.Fixed) {
        checkSourceOfConstant(mapping.classMap(), field.origin(), place);
      }
      checkTypes(field, place, true);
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
  void checkBackwards(FieldPlan field, Place place) {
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
      checkTypes(field, place, false);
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

  /**
   * Elements that cannot fit are an error. A whole value that cannot is a warning, since mappings
   * live with such a field as long as it is null. So is anything that a field mapper may take over.
   */
  private void checkTypes(FieldPlan field, Place place, boolean forwards) {
    DeclaredTypeCheck.Mismatch mismatch =
        warnsOfSingleToList(field, place) ? null : types.of(field);
    if (mismatch == null) {
      return;
    }
    boolean certain =
        mismatch.inside()
            && field.origin().isStopOnErrors()
            && planner.model().context().getCustomFieldMapper() == null;
    if (certain || !forwards) {
      throw new IncompatibleValueException(mismatch.reason());
    }
    problems.warning(place, describe(field) + " fails for any value: " + mismatch.reason());
  }

  private void checkSourceOfConstant(ClassMap classMap, FieldMap field, Place place) {
    String named = field.getSrcFieldName();
    BeanType target = BeanType.of(classMap.getDestClassToMap());
    Property sameName = target.property(named);
    if (classMap.isWildcard()
        && sameName != null
        && target.canWrite(sameName, true)
        && classMap.getFieldMapUsingDest(sameName.name(), true) == null) {
      problems.warning(
          place,
          "The constant names "
              + Types.name(classMap.getSrcClassToMap())
              + "."
              + named
              + " as its source, which is therefore not copied to "
              + Types.name(classMap.getDestClassToMap())
              + "."
              + sameName.name()
              + ". Use <a>this</a>.");
    }
  }

  private boolean warnsOfSingleToList(FieldPlan field, Place place) {
    if (!Types.isContainer(Types.raw(field.target().type()))
        || StartUpCheck.hasConverter(field.origin())
        || field.origin() instanceof MapFieldMap
        || field.iterates()) {
      return false;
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
      return true;
    }
    return false;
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
}
