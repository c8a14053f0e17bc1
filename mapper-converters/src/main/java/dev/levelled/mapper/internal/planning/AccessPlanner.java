package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/** Decides how one side of a field is reached: by a path, a key, a draft or Dozer's descriptor. */
final class AccessPlanner {
  private static final Method MAP_GET = requireNonNull(mapMethod(Map.class, null, "get", 1));
  private static final Method MAP_PUT = requireNonNull(mapMethod(Map.class, null, "put", 2));

  private final DozerModel model;

  AccessPlanner(DozerModel model) {
    this.model = model;
  }

  /** The side as a property, or as an entry if the bean itself holds entries. */
  Access plan(FieldSide side, boolean guarded) {
    if (side.isOwnEntry()) {
      return entry(side, new Access.Self(side.owner()));
    }
    if (side.isThis()) {
      return new Access.Self(side.owner());
    }
    Class<?> owner = Types.raw(side.owner());
    boolean standard = !side.direct() && !side.declared().isCustomGetterSetterField();
    // XMLBeans and modules such as Protobuf's have their own way to read and write a property.
    boolean foreign =
        standard
            && (DozerConstants.XML_BEAN_FACTORY.equals(side.beanFactory())
                || model.isModuleProperty(owner, side.name()));
    List<Access.Step> steps = foreign ? null : new PathPlanner(model).steps(side);
    if (steps == null) {
      return described(side);
    }
    Access.Step last = steps.get(steps.size() - 1);
    if (!side.isTarget() && last.getter() == null) {
      Property property = BeanType.of(last.owner()).property(last.name());
      return property != null && property.added()
          ? new Access.Impossible(
              "%s.%s has no getter. Add one, or is-accessible=\"true\"."
                  .formatted(Types.name(owner), side.name()),
              null)
          : described(side);
    }
    if (side.isTarget() && steps.size() > 1 && standard) {
      PropertyPath path = PropertyPath.find(side.owner(), side.name(), side.index());
      if (path != null && path.passesOptional()) {
        return drafted(side);
      }
    }
    return new Access.Path(steps, guarded && hasGuard(steps, last));
  }

  /**
   * Whether Dozer first asks the getter, and skips the setter if that has the very value already.
   */
  private static boolean hasGuard(List<Access.Step> steps, Access.Step last) {
    return steps.size() == 1
        && last.index() < 0
        && last.getter() instanceof Method getter
        && !getter.getReturnType().isPrimitive();
  }

  /** The side as a parameter of the constructor that {@link BeanType#throughConstructor} chose. */
  static Access argument(FieldSide side) {
    BeanType constructed =
        requireNonNull(BeanType.of(Types.raw(side.owner())).throughConstructor());
    int position = constructed.positionOf(side.name());
    Type type = Types.resolve(constructed.properties().get(position).writeType(), side.owner());
    return new Access.Drafted(PropertyPath.of(side.owner(), side.name(), -1), null, position, type);
  }

  /** The side as a place in a draft of its bean. */
  Access drafted(FieldSide side) {
    if (side.isThis()) {
      return new Access.Self(side.owner());
    }
    try {
      PropertyPath path = PropertyPath.of(side.owner(), side.name(), side.index());
      Type type = path.last().writeType();
      String key = Types.isMap(type) ? side.declared().getKey() : null;
      boolean simple = path.steps().size() == 1 && side.index() < 0 && key == null;
      return new Access.Drafted(
          path,
          key,
          simple ? BeanType.of(Types.raw(side.owner())).positionOf(side.name()) : -1,
          key == null ? type : Types.argument(type, Map.class, 1));
    } catch (IncompatibleValueException unknown) {
      return new Access.Impossible(unknown.reason(), null);
    }
  }

  /** One key of what the holder leads to. */
  Access entry(FieldSide side, Access holder) {
    Type type = holder.type();
    HintContainer hints = side.isTarget() ? side.field().getDestHintContainer() : null;
    Class<?> hint = hints == null || holder instanceof Access.Self ? null : hints.getHint();
    Class<?> created =
        hint != null && Types.raw(type).isAssignableFrom(hint) ? hint : Types.raw(type);
    boolean named = side.mapGetMethod() != null || side.mapSetMethod() != null;
    if (Types.isMap(created) && !(named && holder instanceof Access.Self)) {
      return new Access.Entry(
          holder,
          created,
          side.key(),
          MAP_GET,
          side.isTarget() ? MAP_PUT : null,
          Types.argument(type, Map.class, 1));
    }
    Method getter = mapMethod(created, side.mapGetMethod(), "get", 1);
    Method setter = side.isTarget() ? mapMethod(created, side.mapSetMethod(), "put", 2) : null;
    Method needed = side.isTarget() ? setter : getter;
    if (needed == null) {
      String attribute = side.isTarget() ? "map-set-method" : "map-get-method";
      return new Access.Impossible(
          "%s has no such %s. Name a public method that takes a key%s."
              .formatted(Types.name(created), attribute, side.isTarget() ? " and a value" : ""),
          null);
    }
    Type value =
        side.isTarget() && (getter == null || !(holder instanceof Access.Self))
            ? needed.getGenericParameterTypes()[1]
            : requireNonNull(getter).getGenericReturnType();
    return new Access.Entry(
        holder, created, side.key(), getter, setter, Types.resolve(value, type));
  }

  private static @Nullable Method mapMethod(
      Class<?> owner, @Nullable String name, String usual, int parameters) {
    return BeanType.publicMethods(owner, StringUtils.isBlank(name) ? usual : name, parameters)
        .filter(Method::trySetAccessible)
        .findFirst()
        .orElse(null);
  }

  /** Leaves the side to Dozer's descriptor, which also words the failure if it is not there. */
  private Access described(FieldSide side) {
    DozerPropertyDescriptor descriptor;
    try {
      descriptor =
          model.descriptor(
              Types.raw(side.owner()),
              side.field(),
              side.declared(),
              side.direct(),
              side.beanFactory());
    } catch (RuntimeException unknown) {
      return new Access.Impossible(String.valueOf(unknown.getMessage()), unknown.getCause());
    }
    return new Access.Described(descriptor, typeOf(descriptor, side));
  }

  private static Type typeOf(DozerPropertyDescriptor descriptor, FieldSide side) {
    try {
      Class<?> type = descriptor.getPropertyType();
      Class<?> element =
          side.isTarget() && Collection.class.isAssignableFrom(type)
              ? descriptor.genericType()
              : null;
      Type generic =
          element != null && type.getTypeParameters().length == 1
              ? TypeUtils.parameterize(type, element)
              : type;
      return side.index() >= 0 && Types.isContainer(type) ? Types.elementType(generic) : generic;
    } catch (RuntimeException unknown) {
      return Object.class; // The descriptor reports it when the field is mapped.
    }
  }
}
