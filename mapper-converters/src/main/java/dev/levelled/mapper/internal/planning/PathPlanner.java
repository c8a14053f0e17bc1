package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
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
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the getter and setter, or the field, for each name in a path such as {@code lines[0].sku}.
 */
final class PathPlanner {
  private final DozerModel model;

  PathPlanner(DozerModel model) {
    this.model = model;
  }

  /** The steps of the side's path; null if one is unknown or cannot be used. */
  @Nullable List<Access.Step> steps(FieldSide side) {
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

  /** Whether a collection's declaration leaves its element type to a deep-index hint. */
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
