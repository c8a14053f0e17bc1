package dev.levelled.mapper.internal.planning;

import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.KotlinClasses;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of a bean that already fits its target, where no declaration says: a copy of
 * its own class, or the very same object if a copy would lose something.
 */
final class Copies {
  private final MappingCatalog catalog;
  private final DozerModel model;

  Copies(MappingCatalog catalog) {
    this.catalog = catalog;
    this.model = catalog.model();
  }

  /**
   * The class to make for the value. That is its own class where the wanted one says too little: it
   * is {@code Object}, or it is abstract and the value is a record or the like.
   */
  Class<?> classOfCopy(Destination at, Class<?> value, Class<?> wanted) {
    if (!catalog.hasAdditions() || wanted == value || !wanted.isAssignableFrom(value)) {
      return wanted;
    }
    boolean saysTooLittle =
        wanted == Object.class
            || (Modifier.isAbstract(wanted.getModifiers()) && keepsItsClass(value));
    return saysTooLittle && isUndeclared(at, at.mapId(), value, wanted)
        ? model.realClass(value)
        : wanted;
  }

  private static boolean keepsItsClass(Class<?> value) {
    return !Types.isJdk(value)
        && (KotlinClasses.isKotlin(value)
            || (BeanType.of(value).creator() != null && !Types.canInstantiate(value)));
  }

  /** Whether the target gets the source itself, because no faithful copy of it can be made. */
  boolean isShared(ValuePlan.Bean bean) {
    Class<?> value = model.realClass(bean.source());
    Class<?> target = Types.raw(bean.created());
    if (!target.isAssignableFrom(value) || Types.isContainer(value) || Types.isMap(value)) {
      return false;
    }
    if (catalog.hasAdditions() && KotlinClasses.instanceField(value) != null) {
      return true;
    }
    boolean uncopyable =
        (catalog.hasAdditions() && Instantiation.lacksProtobufModule(model, value))
            || (!hasSetters(value, bean.at() == null)
                && copyLosesState(value)
                && model.implicitMapping(value, value, true).getFieldMaps().isEmpty());
    return uncopyable
        && isUndeclared(bean.at(), bean.mapId(), value, target)
        && model.declared().inherited(value, target).isEmpty();
  }

  /**
   * Whether a property can be both read and set. The caller of {@code map} has asked for a new
   * object, so for the source of a call any method that is named like a setter counts.
   */
  private boolean hasSetters(Class<?> value, boolean sourceOfCall) {
    for (Property property : BeanType.of(value).properties()) {
      if (property.getter() != null
          && property.setter() != null
          && (catalog.hasAdditions() || !property.added())) {
        return true;
      }
    }
    return sourceOfCall
        && !Types.isJdk(value)
        && Arrays.stream(value.getMethods()).anyMatch(method -> method.getName().startsWith("set"));
  }

  /** Whether a class without setters has state that its constructor or builder does not take. */
  private boolean copyLosesState(Class<?> value) {
    BeanType type = BeanType.of(value);
    if (catalog.hasAdditions() && type.creator() != null) {
      // A generic class is never shared, since the target may ask for other type arguments.
      return value.getTypeParameters().length == 0
          && type.properties().stream()
              .anyMatch(each -> !type.canWrite(each, true) && type.fieldOf(each) != null);
    }
    // A stock mapper fails for a class that it cannot instantiate, and so does its compiled form.
    return (catalog.hasAdditions() || Types.canInstantiate(value))
        && FieldUtils.getAllFieldsList(value).stream()
            .anyMatch(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
  }

  /** Whether no declaration has a say in how the value becomes that class. */
  private boolean isUndeclared(
      @Nullable Destination at, @Nullable String mapId, Class<?> value, Class<?> target) {
    return mapId == null
        && (at == null || StringUtils.isBlank(at.options().getDestFieldCreateMethod()))
        && StringUtils.isBlank(model.configuration().getBeanFactory())
        && !catalog.isDeclared(value, target);
  }
}
