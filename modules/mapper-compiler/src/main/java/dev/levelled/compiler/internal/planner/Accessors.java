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
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.AddedAccessors;
import dev.levelled.mapper.internal.introspection.PropertyPath;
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
import java.util.Objects;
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
    Read read = read(descriptors.ofSource(field, source), source, field.getSrcFieldName());
    if (read == null) {
      throw new NotCompilable("the source has no getter for it");
    }
    return read;
  }

  @Nullable Read current(FieldMap field, Class<?> target) {
    return read(descriptors.ofTarget(field, target), target, field.getDestFieldName());
  }

  @Nullable Write write(FieldMap field, Class<?> target) {
    DozerPropertyDescriptor property = known(descriptors.ofTarget(field, target));
    if (property instanceof SelfPropertyDescriptor) {
      return null;
    }
    // A primitive takes no null, but Dozer still creates the beans of a deep path that leads to it.
    boolean deep = MappingUtils.isDeepMapping(field.getDestFieldName());
    Write.Policy policy = policy(field, deep ? Object.class : property.getPropertyType());
    if (isAdded(property)) {
      List<PropertyPath.Step> steps = PropertyPath.of(target, field.getDestFieldName(), -1).steps();
      NotCompilable.when(
          steps.size() > 1,
          "a deep path is written through a record, an optional or a fluent setter");
      return new Write.Assign(List.of(), setter(steps.get(0).property().setter()), null, policy);
    }
    String name = descriptors.name(property);
    List<Write.Parent> parents = new ArrayList<>();
    if (property instanceof FieldPropertyDescriptor) {
      List<Field> path = fields(target, name);
      for (Field parent : path.subList(0, path.size() - 1)) {
        parents.add(new Write.Parent(parent, writable(parent), constructor(parent.getType())));
      }
      return new Write.Assign(parents, writable(path.get(path.size() - 1)), null, policy);
    }
    if (!MappingUtils.isDeepMapping(name)) {
      Method guard = descriptors.getter(property);
      return new Write.Assign(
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
    return new Write.Assign(
        parents, setter(path.get(path.size() - 1).getWriteMethod()), null, policy);
  }

  static Write.Policy policy(FieldMap field, Class<?> type) {
    return new Write.Policy(
        field.isDestMapNull() && !type.isPrimitive(),
        field.isDestMapEmptyString(),
        field.isTrimStrings());
  }

  private @Nullable Read read(DozerPropertyDescriptor property, Class<?> owner, String path) {
    if (known(property) instanceof SelfPropertyDescriptor) {
      return new Read(List.of());
    }
    if (property instanceof FieldPropertyDescriptor) {
      return new Read(List.copyOf(fields(owner, descriptors.name(property))));
    }
    List<@Nullable Method> getters =
        isAdded(property) ? addedGetters(owner, path) : beanGetters(property, owner);
    return getters.stream().anyMatch(Objects::isNull)
        ? null
        : new Read(getters.stream().<Member>map(Accessors::getter).toList());
  }

  private List<@Nullable Method> beanGetters(DozerPropertyDescriptor property, Class<?> owner) {
    String name = descriptors.name(property);
    return MappingUtils.isDeepMapping(name)
        ? properties(owner, name).stream().map(PropertyDescriptor::getReadMethod).toList()
        : Collections.singletonList(descriptors.getter(property));
  }

  private static List<@Nullable Method> addedGetters(Class<?> owner, String path) {
    List<PropertyPath.Step> steps = PropertyPath.of(owner, path, -1).steps();
    NotCompilable.when(
        steps.subList(0, steps.size() - 1).stream()
            .anyMatch(step -> Optionals.isOptional(Types.raw(step.readType()))),
        "a deep path leads through an optional");
    return steps.stream().map(step -> step.property().getter()).toList();
  }

  /** Whether it is one of ours, for a record's component or a fluent accessor. */
  private static boolean isAdded(DozerPropertyDescriptor property) {
    return property.getClass().getNestHost() == AddedAccessors.class;
  }

  private static DozerPropertyDescriptor known(DozerPropertyDescriptor property) {
    Class<?> kind = property.getClass();
    NotCompilable.when(
        !isAdded(property)
            && kind != JavaBeanPropertyDescriptor.class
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
