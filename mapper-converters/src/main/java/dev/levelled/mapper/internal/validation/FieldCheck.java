package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.lang.reflect.Modifier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks one field of a declared mapping: its converter, its types and its accessors. */
final class FieldCheck {
  private final Planner planner;
  private final Problems problems;

  FieldCheck(Planner planner, Problems problems) {
    this.planner = planner;
    this.problems = problems;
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
    ConverterRule rule;
    try {
      rule = rule(field);
    } catch (IncompatibleValueException refusal) {
      problems.error(place, Finding.describe(field) + ": " + refusal.reason());
      return false;
    }
    boolean constant = rule instanceof ConverterRule.Fixed;
    if (constant) {
      checkSourceOfConstant(mapping.classMap(), field.origin(), place);
    }
    boolean twoWay =
        mapping.isTwoWay() && !MappingDirection.ONE_WAY.equals(field.origin().getType());
    Finding types = new DeclaredTypeCheck(planner, field).finding();
    if (types == null || types.kind() == Finding.Kind.ADVICE) {
      checkWritable(field, place, twoWay && !constant);
    }
    if (types == null) {
      return true;
    }
    // Mappings live with a field that fails as long as it is null, or a field mapper takes it over.
    boolean error =
        types.kind() == Finding.Kind.CANNOT_FIT
            && field.origin().isStopOnErrors()
            && planner.model().context().getCustomFieldMapper() == null;
    if (error) {
      problems.error(place, types.message());
    } else {
      warn(types, place, types.message());
    }
    return !error;
  }

  /** Many two-way mappings only ever run forwards, so what would fail backwards is a warning. */
  void checkBackwards(FieldPlan field, Place place) {
    boolean fromSelf = field.source() instanceof Access.Self;
    try {
      if (rule(field) instanceof ConverterRule.Fixed && !fromSelf) {
        problems.warning(
            place,
            "The field is two-way, so mapping backwards also writes \"%s\" to %s. Use <a>this</a>, or type=\"one-way\"."
                .formatted(field.origin().getCustomConverterParam(), Finding.target(field)));
      }
    } catch (IncompatibleValueException refusal) {
      String message = Finding.describe(field) + ": " + refusal.reason();
      if (fromSelf) {
        // Forwards it is skipped, so it is meant for this direction.
        problems.error(place, "Mapping backwards, " + message);
      } else {
        problems.warning(place, backwards(message));
      }
      return;
    }
    Finding types = new DeclaredTypeCheck(planner, field).finding();
    if (types != null) {
      warn(types, place, backwards(types.message()));
    }
  }

  private static String backwards(String message) {
    return "Mapping backwards, "
        + message
        + " If it is not needed backwards, add type=\"one-way\".";
  }

  private void warn(Finding finding, Place place, String message) {
    if (finding.kind() == Finding.Kind.ADVICE) {
      problems.advice(place, message);
    } else {
      problems.warning(place, message);
    }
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
          "The constant names %s.%s as its source, which is therefore not copied to %s.%s. Use <a>this</a>."
              .formatted(
                  Types.name(classMap.getSrcClassToMap()),
                  named,
                  Types.name(classMap.getDestClassToMap()),
                  sameName.name()));
    }
  }

  /**
   * A bean or collection can be filled through its getter, if that has one; a plain value cannot.
   */
  private void checkWritable(FieldPlan field, Place place, boolean worksBackwards) {
    if (field.origin() instanceof MapFieldMap || !isReadOnly(field)) {
      return;
    }
    Class<?> type = Types.raw(field.target().type());
    boolean plain =
        type.isEnum() || (Types.isJdk(type) && !Types.isContainer(type) && !Types.isMap(type));
    String message =
        "%s has no setter or constructor parameter to take %s. Add one, or is-accessible=\"true\"."
            .formatted(Finding.target(field), Finding.source(field));
    if (plain && !worksBackwards) {
      problems.error(place, message);
    } else if (plain || !NewTargets.mayHoldObject(field)) {
      problems.warning(
          place, message + (worksBackwards ? " Until then the mapping works backwards only." : ""));
    }
  }

  /** A subclass of an abstract class may have the setter. */
  private static boolean isReadOnly(FieldPlan field) {
    Access target = field.target();
    if (target instanceof Access.Drafted drafted) {
      if (field.pair().filling() == ClassPair.Filling.CONSTRUCTED_OBJECT
          && drafted.position() >= 0) {
        return false; // It is an argument of the constructor.
      }
      PropertyPath.Step last = drafted.path().last();
      return last.index() < 0 && !BeanType.of(last.owner()).canWrite(last.property(), true);
    }
    return target instanceof Access.Path path
        && path.last().setter() == null
        && path.last().index() < 0
        && !Modifier.isAbstract(path.last().owner().getModifiers());
  }
}
