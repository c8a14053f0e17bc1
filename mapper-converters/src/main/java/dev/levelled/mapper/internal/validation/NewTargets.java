package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import org.apache.commons.lang3.StringUtils;

/**
 * Looks into a new target, for the rare field that works only if the target's constructor has put
 * an object there to fill. No declaration tells that.
 */
final class NewTargets {
  private NewTargets() {}

  /**
   * False if it is certain that the field's getter gives a new target's mapping nothing to fill.
   */
  @SuppressWarnings("ReferenceEquality")
  static boolean mayHoldObject(FieldPlan field) {
    if (!(field.target() instanceof Access.Path path)) {
      return !(field.target() instanceof Access.Drafted);
    }
    Member getter = path.last().getter();
    Constructor<?> constructor = Types.plainConstructor(field.pair().targetClass());
    if (getter == null) {
      return false;
    } else if (constructor == null
        || path.steps().size() > 1
        || hasFactory(field.pair().mapping())) {
      return true;
    }
    try {
      Object target = Members.construct(constructor);
      Object held = Members.get(getter, target);
      // What is filled into a getter's fresh copy is lost, unless a setter then takes it.
      return held != null && (path.last().setter() != null || held == Members.get(getter, target));
    } catch (MappingException | LinkageError unknown) {
      return true;
    }
  }

  private static boolean hasFactory(ClassMap mapping) {
    return !StringUtils.isAllBlank(
        mapping.getDestClassCreateMethod(), mapping.getDestClassBeanFactory());
  }
}
