package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.propertydescriptor.CustomGetSetPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.DeepHierarchyElement;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.FieldPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.JavaBeanPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.SelfPropertyDescriptor;
import com.github.dozermapper.core.util.MappingUtils;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.compiler.internal.dozer.Descriptors;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Read;
import dev.levelled.compiler.internal.plan.Write;
import java.beans.PropertyDescriptor;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns Dozer's property descriptors into the members to call. */
final class Accessors {
  private final DozerModel model;
  private final Descriptors descriptors;

  Accessors(DozerModel model) {
    this.model = model;
    this.descriptors = model.descriptors();
  }

  Read source(FieldMap field, Class<?> source) {
    Read read = read(descriptors.ofSource(field, source), source);
    if (read == null) {
      throw new NotCompilable("the source has no getter for it");
    }
    return read;
  }

  @Nullable Read current(FieldMap field, Class<?> target) {
    return read(descriptors.ofTarget(field, target), target);
  }

  @Nullable Write write(FieldMap field, Class<?> target) {
    DozerPropertyDescriptor property = known(descriptors.ofTarget(field, target));
    if (property instanceof SelfPropertyDescriptor) {
      return null;
    }
    boolean writesNull = field.isDestMapNull() && !property.getPropertyType().isPrimitive();
    Write.Policy policy =
        new Write.Policy(writesNull, field.isDestMapEmptyString(), field.isTrimStrings());
    String name = descriptors.name(property);
    List<Write.Parent> parents = new ArrayList<>();
    if (property instanceof FieldPropertyDescriptor) {
      List<Field> path = fields(target, name);
      for (Field parent : path.subList(0, path.size() - 1)) {
        parents.add(new Write.Parent(parent, writable(parent), constructor(parent.getType())));
      }
      return new Write(parents, writable(path.get(path.size() - 1)), null, policy);
    }
    if (!MappingUtils.isDeepMapping(name)) {
      Method guard = descriptors.getter(property);
      return new Write(
          parents,
          setter(descriptors.setter(property)),
          guard == null ? null : getter(guard),
          policy);
    }
    NotCompilable.when(
        field.getDestFieldTheSetMethod() != null, "a deep path ends in a set-method");
    List<PropertyDescriptor> path = properties(target, name);
    for (PropertyDescriptor parent : path.subList(0, path.size() - 1)) {
      Method setter = parent.getWriteMethod();
      parents.add(
          new Write.Parent(
              getter(parent.getReadMethod()),
              setter == null ? null : setter(setter),
              constructor(parent.getPropertyType())));
    }
    return new Write(parents, setter(path.get(path.size() - 1).getWriteMethod()), null, policy);
  }

  private @Nullable Read read(DozerPropertyDescriptor property, Class<?> owner) {
    if (known(property) instanceof SelfPropertyDescriptor) {
      return new Read(List.of());
    }
    String name = descriptors.name(property);
    if (property instanceof FieldPropertyDescriptor) {
      return new Read(List.copyOf(fields(owner, name)));
    }
    List<@Nullable Method> getters =
        MappingUtils.isDeepMapping(name)
            ? properties(owner, name).stream().map(PropertyDescriptor::getReadMethod).toList()
            : Collections.singletonList(descriptors.getter(property));
    return getters.contains(null)
        ? null
        : new Read(getters.stream().<Member>map(Accessors::getter).toList());
  }

  private static DozerPropertyDescriptor known(DozerPropertyDescriptor property) {
    Class<?> kind = property.getClass();
    NotCompilable.when(
        kind != JavaBeanPropertyDescriptor.class
            && kind != CustomGetSetPropertyDescriptor.class
            && kind != FieldPropertyDescriptor.class
            && kind != SelfPropertyDescriptor.class,
        "the property is reached through " + kind.getSimpleName());
    return property;
  }

  private static List<PropertyDescriptor> properties(Class<?> owner, String path) {
    List<PropertyDescriptor> properties =
        Arrays.stream(ReflectionUtils.getDeepFieldHierarchy(owner, path, null))
            .map(DeepHierarchyElement::getPropDescriptor)
            .toList();
    for (PropertyDescriptor parent : properties.subList(0, properties.size() - 1)) {
      NotCompilable.when(
          MappingUtils.isSupportedCollection(parent.getPropertyType()),
          "a deep path leads through a collection");
    }
    return properties;
  }

  private static List<Field> fields(Class<?> owner, String path) {
    List<Field> fields = new ArrayList<>();
    Class<?> holder = owner;
    for (String name : path.split("\\.", -1)) {
      Field field = usable(ReflectionUtils.getFieldFromBean(holder, name));
      fields.add(field);
      holder = field.getType();
    }
    return fields;
  }

  private @Nullable Constructor<?> constructor(Class<?> type) {
    BeanCreationDirective directive =
        new BeanCreationDirective(null, null, type, null, null, null, null, null);
    return CreationPlanner.usesConstructor(model, directive)
        ? CreationPlanner.constructorOf(type)
        : null;
  }

  private static Method getter(@Nullable Method method) {
    if (method == null || method.getParameterCount() != 0 || method.getReturnType() == void.class) {
      throw new NotCompilable("there is no usable getter");
    }
    return usable(method);
  }

  private static Method setter(@Nullable Method method) {
    if (method == null || method.getParameterCount() != 1) {
      throw new NotCompilable("there is no usable setter");
    }
    return usable(method);
  }

  private static Field writable(Field field) {
    NotCompilable.when(
        field.getDeclaringClass().isRecord() || field.getDeclaringClass().isHidden(),
        "the field cannot be set");
    return field;
  }

  private static <M extends AccessibleObject & Member> M usable(M member) {
    NotCompilable.when(Modifier.isStatic(member.getModifiers()), member.getName() + " is static");
    NotCompilable.when(
        !member.trySetAccessible(),
        "the package of "
            + member.getDeclaringClass().getName()
            + " is not open to dev.levelled.compiler");
    return member;
  }
}
