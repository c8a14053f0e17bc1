package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.KotlinClasses;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.ClassPair.Filling;
import dev.levelled.mapper.internal.plan.Creation;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plans the target of a bean: how a new one is made, and whether an existing one can be filled. */
final class TargetPlanner {
  private final MappingCatalog catalog;
  private final DozerModel model;
  private final FieldPlanner fields;

  TargetPlanner(MappingCatalog catalog, FieldPlanner fields) {
    this.fields = fields;
    this.catalog = catalog;
    this.model = catalog.model();
  }

  /** Whether a new target is constructed from its values, and not instantiated and then filled. */
  static boolean isConstructed(ClassMap mapping, Class<?> target) {
    DozerClass declared = mapping.getDestClass();
    boolean instantiable =
        declared.isSkipConstructor()
            || !StringUtils.isAllBlank(
                declared.getCreateMethod(), mapping.getDestClassBeanFactory())
            || Types.canInstantiate(target);
    return BeanType.of(target).creator() != null && (!instantiable || isImmutable(mapping, target));
  }

  /** Whether the mapping has no way to change an object of the class. */
  private static boolean isImmutable(ClassMap mapping, Class<?> target) {
    return target.isRecord() || (BeanType.of(target).isImmutable() && !fillsDirectly(mapping));
  }

  /** Whether the mapping writes to its target by other means than setters. */
  static boolean fillsDirectly(ClassMap mapping) {
    return mapping.getDestClass().isAccessible()
        || mapping.getFieldMaps().stream()
            .anyMatch(
                field ->
                    field.isDestFieldAccessible()
                        || field.getDestFieldTheSetMethod() != null
                        || field.getDestFieldMapSetMethod() != null);
  }

  /** The pair that makes a new target of a declared mapping's own class. */
  ClassPair declaredPair(ClassMap mapping) {
    Class<?> target = mapping.getDestClassToMap();
    ClassPair pair = new ClassPair(mapping, mapping.getSrcClassToMap(), target, Filling.OBJECT);
    BeanCreationDirective request =
        new Creation.ByFactory(mapping, target, mapping.getDestClassCreateMethod(), null)
            .directive(null, null);
    if (!catalog.hasAdditions() || model.isModuleTarget(request)) {
      return pair;
    } else if (isConstructed(mapping, target)) {
      return pair.with(Filling.DRAFT);
    }
    return Instantiation.constructor(model, request) == null || !fields.needsConstructor(pair)
        ? pair
        : pair.with(Filling.CONSTRUCTED_OBJECT);
  }

  Creation creation(ValuePlan.Bean bean) {
    Class<?> requested = Types.raw(bean.created());
    ClassMap mapping = catalog.mapping(bean.source(), requested, bean.mapId());
    FieldMap field = bean.at() == null ? null : bean.at().options();
    String fieldsMethod = field == null ? null : field.getDestFieldCreateMethod();
    Creation.ByFactory byFactory =
        new Creation.ByFactory(
            mapping,
            requested,
            fieldsMethod != null ? fieldsMethod : mapping.getDestClassCreateMethod(),
            field == null ? null : field.getDestFieldName());
    BeanCreationDirective request = byFactory.directive(null, null);

    // As in Dozer, the mapping's class is made unless it is abstract.
    Class<?> mapped = mapping.getDestClassToMap();
    Class<?> target =
        Modifier.isAbstract(mapped.getModifiers()) && mapped.isAssignableFrom(requested)
            ? requested
            : mapped;
    boolean mayConstruct =
        catalog.hasAdditions() && !Types.isJdk(target) && !model.isModuleTarget(request);
    boolean hasFactory =
        request.isSkipConstructor()
            || !StringUtils.isAllBlank(request.getCreateMethod(), request.getFactoryName());
    if (mayConstruct && !hasFactory && Types.isProtobufMessage(target)) {
      throw new IncompatibleValueException(
          Types.name(target)
              + " is a Protobuf message, which only Dozer's module can make. Add"
              + " com.github.dozermapper:dozer-proto3, or use a converter.");
    }
    if (mayConstruct
        && isConstructed(mapping, target)
        && (fieldsMethod == null || BeanType.of(target).isImmutable())) {
      return new Creation.Constructed(pair(mapping, bean, target, Filling.DRAFT));
    }
    Constructor<?> constructor = Instantiation.constructor(model, request);
    if (constructor != null) {
      ClassPair pair = pair(mapping, bean, constructor.getDeclaringClass(), Filling.OBJECT);
      return mayConstruct && fields.needsConstructor(pair)
          ? new Creation.Constructed(pair.with(Filling.CONSTRUCTED_OBJECT))
          : new Creation.Instantiated(pair);
    }
    if (mayConstruct
        && !hasFactory
        && Creator.isPlain(target)
        && target == requested
        && !Modifier.isAbstract(target.getModifiers())) {
      // Dozer would throw a bare NoSuchMethodException.
      throw new IncompatibleValueException(
          "cannot construct "
              + Types.name(target)
              + ". Give it a no-argument constructor, a builder, or a constructor whose parameters"
              + " are named like its fields and compiled with -parameters or -g.",
          new NoSuchMethodException(target.getName() + ".<init>()"));
    }
    return byFactory;
  }

  /** The pair for a target of that class, with the type arguments that its destination gives it. */
  static ClassPair pair(ClassMap mapping, ValuePlan.Bean bean, Class<?> target, Filling filling) {
    if (!bean.required().isAssignableFrom(target)) {
      throw IncompatibleValueException.noConversion(bean.source(), bean.required());
    }
    return new ClassPair(mapping, bean.source(), Types.narrowed(bean.created(), target), filling);
  }

  /** See {@link Planner#into}. */
  @Nullable ClassPair into(ValuePlan.Bean bean, Class<?> existing) {
    Destination at = bean.at();
    boolean self = at != null && at.isSelf();
    if (at != null && !self && isNoBeanToFill(bean, existing)) {
      return null;
    }
    if (catalog.hasAdditions() && !self && isBeyondChange(existing)) {
      return null;
    }
    ClassMap mapping = catalog.mapping(bean.source(), existing, bean.mapId());
    if (self
        || !catalog.hasAdditions()
        || !isImmutable(mapping, existing)
        || catalog.converter(mapping, null, bean.source(), existing) != null) {
      return pair(mapping, bean, existing, Filling.OBJECT);
    }
    // A field that holds a Circle and is given a Square has nothing to keep.
    return at != null && Types.raw(bean.created()).isAssignableFrom(existing)
        ? pair(mapping, bean, existing, Filling.DRAFT)
        : null;
  }

  /** Whether a field holds a collection where a bean is wanted, or an object of the wrong class. */
  private boolean isNoBeanToFill(ValuePlan.Bean bean, Class<?> existing) {
    boolean holdsContainer = Types.isContainer(existing) || Types.isMap(existing);
    boolean wantsContainer = Types.isContainer(bean.type()) || Types.isMap(bean.type());
    return (holdsContainer && !wantsContainer)
        || !bean.required().isAssignableFrom(existing)
        || (catalog.hasAdditions() && (existing == Object.class || Optionals.isOptional(existing)));
  }

  /** Whether objects of the class can neither be filled nor be constructed again with changes. */
  private boolean isBeyondChange(Class<?> existing) {
    return Instantiation.lacksProtobufModule(model, existing)
        || KotlinClasses.instanceField(existing) != null;
  }

  ClassPair intoUnfinished(ValuePlan.Bean bean) {
    ClassPair outer = requireNonNull(bean.at()).field().pair();
    ClassMap mapping = catalog.mapping(bean.source(), outer.targetClass(), bean.mapId());
    return new ClassPair(mapping, bean.source(), outer.target(), outer.filling());
  }

  /** See {@link Planner#merge}. An equal scalar, container or immutable object stays as it is. */
  ValuePlan merge(Destination at, Class<?> value, Class<?> existing) {
    ClassMap owner = at.options().getClassMap();
    ValuePlan converter = catalog.converter(owner, null, value, existing);
    if (converter != null && existing != String.class) {
      return converter;
    }
    if (Scalars.isScalar(Types.enumOf(existing))
        || Conversions.isAdded(existing)
        || Types.isContainer(existing)
        || Types.isMap(existing)
        || Optionals.isOptional(existing)
        || Optionals.isOptional(value)) {
      return ValuePlan.SKIPPED;
    }
    ValuePlan.Bean bean =
        new ValuePlan.Bean(
            at,
            value,
            existing,
            Types.narrowed(at.type(), existing),
            at.mapId(),
            ValuePlan.Reuse.NONE,
            Object.class);
    ClassPair pair = into(bean, existing);
    return pair == null || pair.filling() == Filling.DRAFT ? ValuePlan.SKIPPED : bean;
  }
}
