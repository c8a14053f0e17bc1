package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.introspection.WovenMembers;
import dev.levelled.mapper.internal.plan.Access;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/** Finds the members through which one side of a field is reached. */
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
    boolean foreign =
        standard
            && (DozerConstants.XML_BEAN_FACTORY.equals(side.beanFactory())
                || model.isModuleProperty(owner, side.name()));
    List<Access.Step> steps = foreign ? null : steps(side);
    if (steps == null) {
      return described(side);
    }
    Access.Step last = steps.get(steps.size() - 1);
    if (!side.isTarget() && last.getter() == null) {
      Property property = BeanType.of(last.owner()).property(last.name());
      return property != null && property.added()
          ? new Access.Impossible(
              Types.name(owner)
                  + "."
                  + side.name()
                  + " has no getter. Add one, or is-accessible=\"true\".",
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

  /** Dozer compares with the getter before it calls a setter of the bean itself. */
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
          Types.name(created)
              + " has no such "
              + attribute
              + ". Name a public method that takes a key"
              + (side.isTarget() ? " and a value." : "."),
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

  /** The steps of the side's path; null if one is unknown or cannot be used. */
  private @Nullable List<Access.Step> steps(FieldSide side) {
    String[] segments = StringUtils.split(side.name(), '.');
    List<Access.Step> steps = new ArrayList<>(segments.length);
    Iterator<Class<?>> hints =
        side.indexHints() == null
            ? Collections.emptyIterator()
            : side.indexHints().getHints().iterator();
    Type owner = side.owner();
    for (int i = 0; i < segments.length; i++) {
      boolean last = i == segments.length - 1;
      String name = StringUtils.substringBefore(segments[i], '[');
      int index =
          last
              ? side.index()
              : NumberUtils.toInt(StringUtils.substringBetween(segments[i], "[", "]"), -1);
      Accessors found = side.direct() ? field(owner, name) : property(side, owner, name, last);
      if (found == null || (!last && found.getter() == null)) {
        return null;
      }
      Class<?> declared = Types.raw(found.type());
      if (index >= 0 && !Types.isContainer(declared)) {
        return null;
      }
      Type type = index < 0 ? found.type() : Types.elementType(found.type());
      if (!last) {
        type = index >= 0 && isUnnamed(type) && hints.hasNext() ? hints.next() : type;
        type = Optionals.contentType(type);
      }
      Type created = !last && i == segments.length - 2 ? hinted(side, type) : type;
      Constructor<?> constructor =
          side.isTarget() && !last ? Instantiation.constructor(model, Types.raw(created)) : null;
      Class<?> read =
          index >= 0
              ? Types.raw(Types.elementType(found.type()))
              : found.getter() == null ? declared : Members.readClass(found.getter());
      boolean wrapped = Optionals.isOptional(read) && !Optionals.isOptional(Types.raw(type));
      steps.add(
          new Access.Step(
              Types.raw(owner),
              name,
              found.getter(),
              found.setter(),
              index,
              declared,
              created,
              wrapped,
              side.direct() && !last,
              constructor));
      owner = type;
    }
    return steps.isEmpty() ? null : steps;
  }

  private static boolean isUnnamed(Type element) {
    return element instanceof TypeVariable<?> || element == Object.class;
  }

  /** The hint names the class of the last bean of a target's path, where that is an interface. */
  private static Type hinted(FieldSide side, Type type) {
    HintContainer hints = side.isTarget() ? side.field().getDestHintContainer() : null;
    Class<?> hint = hints == null ? null : hints.getHint();
    return hint != null && Types.raw(type).isInterface() && Types.raw(type).isAssignableFrom(hint)
        ? hint
        : type;
  }

  private record Accessors(@Nullable Member getter, @Nullable Member setter, Type type) {}

  private static @Nullable Accessors field(Type owner, String name) {
    for (Class<?> each = Types.raw(owner); each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return isUsable(field)
              ? new Accessors(
                  WovenMembers.reader(field),
                  WovenMembers.writer(field),
                  Types.resolve(field.getGenericType(), owner))
              : null;
        }
      }
    }
    return null;
  }

  private @Nullable Accessors property(FieldSide side, Type owner, String name, boolean last) {
    Class<?> raw = Types.raw(owner);
    Property property = BeanType.of(raw).property(name);
    Method getter = property == null ? null : property.getter();
    Method setter = property == null || !side.isTarget() ? null : property.setter();
    Type type = property == null ? null : declaredType(property, side.isTarget() && last);
    String getMethod = name.equals("class") ? "getClass" : null;
    String setMethod = null;
    if (last) {
      // As in Dozer, a deep path has no use for a get-method.
      boolean deep = !side.name().equals(name);
      getMethod =
          deep || side.declared().getTheGetMethod() == null
              ? getMethod
              : side.declared().getTheGetMethod();
      setMethod = side.isTarget() ? side.declared().getTheSetMethod() : null;
    }
    if (getMethod != null) {
      getter = namedMethod(raw, getMethod, 0);
      type = getter == null || setter != null ? type : getter.getGenericReturnType();
    }
    if (setMethod != null) {
      setter = namedMethod(raw, setMethod, 1);
      type = setter == null ? null : setter.getGenericParameterTypes()[0];
    }
    return type == null
            || (getter != null && !isUsable(getter))
            || (setter != null && !isUsable(setter))
        ? null
        : new Accessors(getter, setter, Types.resolve(type, owner));
  }

  /** Dozer goes by the getter, whose type may be narrower than the setter's. */
  private static Type declaredType(Property property, boolean written) {
    Class<?> read = Types.raw(property.readType());
    Class<?> write = Types.raw(property.writeType());
    boolean narrower = read != write && Types.boxed(write).isAssignableFrom(Types.boxed(read));
    return !written || (narrower && !property.added() && !Optionals.isOptional(read))
        ? property.readType()
        : property.writeType();
  }

  /** The method of a {@code get-method} or {@code set-method}, which may list its parameters. */
  private @Nullable Method namedMethod(Class<?> owner, String name, int parameters) {
    try {
      Method dozers = ReflectionUtils.findAMethod(owner, name, model.container());
      return dozers.getParameterCount() == parameters && !dozers.isBridge()
          ? dozers
          : BeanType.publicMethods(owner, name, parameters).findFirst().orElse(null);
    } catch (NoSuchMethodException | MappingException unknown) {
      return null;
    }
  }

  private static <M extends AccessibleObject & Member> boolean isUsable(M member) {
    return !Modifier.isStatic(member.getModifiers()) && member.trySetAccessible();
  }
}
