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
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.ClassPair.Filling;
import dev.levelled.mapper.internal.plan.Creation;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.text.DateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/** Plans the target of a bean: how a new one is made, and whether an existing one can be filled. */
final class TargetPlanner {
  /** Dozer's factories have a way of their own to make each of these. */
  private static final List<Class<?>> SPECIAL =
      List.of(Calendar.class, DateFormat.class, XMLGregorianCalendar.class);

  private static final Map<Class<?>, Class<?>> IMPLEMENTATIONS =
      Map.of(Map.class, HashMap.class, List.class, ArrayList.class, Set.class, HashSet.class);

  private final MappingCatalog catalog;
  private final DozerModel model;

  TargetPlanner(MappingCatalog catalog) {
    this.catalog = catalog;
    this.model = catalog.model();
  }

  /**
   * Whether a target is constructed from its values: the mapping has no way of its own that works.
   */
  static boolean isConstructed(ClassMap mapping, Class<?> target) {
    BeanType type = BeanType.of(target);
    if (type.creator() == null || target.isRecord()) {
      return type.creator() != null;
    }
    DozerClass declared = mapping.getDestClass();
    boolean instantiates =
        declared.isSkipConstructor()
            || StringUtils.isNotBlank(declared.getCreateMethod())
            || StringUtils.isNotBlank(mapping.getDestClassBeanFactory())
            || Types.canInstantiate(target);
    return !instantiates || (type.isImmutable() && !fillsDirectly(mapping));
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

  /** The constructor that Dozer's factories would call for the class, if that is all they do. */
  static @Nullable Constructor<?> constructor(DozerModel model, Class<?> type) {
    return constructor(
        model, new BeanCreationDirective(null, null, type, null, null, null, null, null));
  }

  private static @Nullable Constructor<?> constructor(
      DozerModel model, BeanCreationDirective directive) {
    Class<?> type = directive.getActualClass();
    if (directive.isSkipConstructor()
        || StringUtils.isNotBlank(directive.getCreateMethod())
        || (StringUtils.isNotBlank(directive.getFactoryName())
            && !IMPLEMENTATIONS.containsKey(type))
        || isSpecial(type)
        || model.isModuleTarget(directive)) {
      return null;
    }
    Constructor<?> own = plainConstructor(IMPLEMENTATIONS.getOrDefault(type, type));
    Class<?> requested = directive.getAlternateClass();
    return own != null || requested == null ? own : plainConstructor(requested);
  }

  static @Nullable Constructor<?> plainConstructor(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)
        ? null
        : Types.plainConstructor(type);
  }

  private static boolean isSpecial(Class<?> type) {
    for (Class<?> special : SPECIAL) {
      if (special.isAssignableFrom(type)) {
        return true;
      }
    }
    for (Class<?> implemented : ClassUtils.getAllInterfaces(type)) {
      if (implemented.getName().equals("org.apache.xmlbeans.XmlObject")) {
        return true;
      }
    }
    return false;
  }

  ClassPair declaredPair(ClassMap mapping) {
    Class<?> target = mapping.getDestClassToMap();
    boolean constructed = catalog.hasAdditions() && isConstructed(mapping, target);
    return new ClassPair(
        mapping, mapping.getSrcClassToMap(), target, constructed ? Filling.DRAFT : Filling.OBJECT);
  }

  Creation creation(ValuePlan.Bean bean) {
    Class<?> requested = Types.raw(bean.created());
    ClassMap mapping = catalog.mapping(bean.source(), requested, bean.mapId());
    FieldMap field = bean.at() == null ? null : bean.at().options();
    String ofField = field == null ? null : field.getDestFieldCreateMethod();
    Creation.ByFactory byFactory =
        new Creation.ByFactory(
            mapping,
            requested,
            ofField != null ? ofField : mapping.getDestClassCreateMethod(),
            field == null ? null : field.getDestFieldName());
    BeanCreationDirective directive = byFactory.directive(null, null);

    // As in Dozer, the mapping's class is made unless it is abstract.
    Class<?> mapped = mapping.getDestClassToMap();
    Class<?> target =
        Modifier.isAbstract(mapped.getModifiers()) && mapped.isAssignableFrom(requested)
            ? requested
            : mapped;
    boolean ours =
        catalog.hasAdditions() && !Types.isJdk(target) && !model.isModuleTarget(directive);
    if (ours
        && isConstructed(mapping, target)
        && (ofField == null || BeanType.of(target).isImmutable())) {
      return new Creation.Constructed(pair(mapping, bean, target, Filling.DRAFT));
    }
    Constructor<?> constructor = constructor(model, directive);
    if (constructor != null) {
      return new Creation.Instantiated(
          pair(mapping, bean, constructor.getDeclaringClass(), Filling.OBJECT));
    }
    if (ours
        && Creator.isPlain(target)
        && target == requested
        && !Modifier.isAbstract(target.getModifiers())
        && !directive.isSkipConstructor()
        && StringUtils.isAllBlank(directive.getCreateMethod(), directive.getFactoryName())) {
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

  @Nullable ClassPair into(ValuePlan.Bean bean, Class<?> existing) {
    Destination at = bean.at();
    if (at != null && !at.isSelf()) {
      // A field's collection is no bean to fill, and an object of the wrong class must go.
      boolean holder = Types.isContainer(existing) || Types.isMap(existing);
      boolean wanted = Types.isContainer(bean.type()) || Types.isMap(bean.type());
      if ((holder && !wanted) || !bean.required().isAssignableFrom(existing)) {
        return null;
      }
      if (catalog.hasAdditions() && (existing == Object.class || Optionals.isOptional(existing))) {
        return null;
      }
    }
    ClassMap mapping = catalog.mapping(bean.source(), existing, bean.mapId());
    return isUnchangeable(mapping, bean.source(), existing) && (at == null || !at.isSelf())
        ? null
        : pair(mapping, bean, existing, Filling.OBJECT);
  }

  private boolean isUnchangeable(ClassMap mapping, Class<?> source, Class<?> existing) {
    return catalog.hasAdditions()
        && BeanType.of(existing).isImmutable()
        && (existing.isRecord() || !fillsDirectly(mapping))
        && catalog.converter(mapping, null, source, existing) == null;
  }

  ClassPair intoUnfinished(ValuePlan.Bean bean) {
    ClassPair outer = requireNonNull(bean.at()).field().pair();
    ClassMap mapping = catalog.mapping(bean.source(), outer.targetClass(), bean.mapId());
    return new ClassPair(mapping, bean.source(), outer.target(), outer.filling());
  }

  /** An equal scalar, container or immutable object has nothing to take from the value. */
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
    return into(bean, existing) == null ? ValuePlan.SKIPPED : bean;
  }

  /**
   * The value's own class, where the wanted one says too little to make anything of: it is {@code
   * Object}, or it is abstract and the value is a record or other constructed object.
   */
  Class<?> keptClass(Destination at, Class<?> value, Class<?> wanted) {
    if (!catalog.hasAdditions() || wanted == value || !wanted.isAssignableFrom(value)) {
      return wanted;
    }
    boolean constructed =
        Modifier.isAbstract(wanted.getModifiers())
            && !Types.isJdk(value)
            && BeanType.of(value).creator() != null
            && !Types.canInstantiate(value);
    return (wanted == Object.class || constructed) && isUndeclared(at, at.mapId(), value, wanted)
        ? model.realClass(value)
        : wanted;
  }

  /** Whether no declaration has a say in how the value becomes that class. */
  private boolean isUndeclared(
      @Nullable Destination at, @Nullable String mapId, Class<?> value, Class<?> target) {
    return mapId == null
        && (at == null || StringUtils.isBlank(at.options().getDestFieldCreateMethod()))
        && StringUtils.isBlank(model.configuration().getBeanFactory())
        && !catalog.isDeclared(value, target);
  }

  /**
   * Whether the source itself is the result: it has state, but nothing that can be written or
   * constructed, so a new object of its class would be blank.
   */
  boolean isKept(ValuePlan.Bean bean) {
    Class<?> value = model.realClass(bean.source());
    Class<?> target = Types.raw(bean.created());
    if (!target.isAssignableFrom(value) || Types.isContainer(value) || Types.isMap(value)) {
      return false;
    }
    BeanType type = BeanType.of(value);
    for (Property property : type.properties()) {
      if (property.getter() != null
          && property.setter() != null
          && (catalog.hasAdditions() || !property.added())) {
        return false;
      }
    }
    // The caller of map asks for a new object, and gets one if the class has any setter at all.
    if (bean.at() == null
        && !Types.isJdk(value)
        && Arrays.stream(value.getMethods())
            .anyMatch(method -> method.getName().startsWith("set"))) {
      return false;
    }
    boolean blank = catalog.hasAdditions() ? type.creator() == null : Types.canInstantiate(value);
    return blank
        && FieldUtils.getAllFieldsList(value).stream()
            .anyMatch(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
        && isUndeclared(bean.at(), bean.mapId(), value, target)
        && model.declared().inherited(value, target).isEmpty()
        && model.implicitMapping(value, value, true).getFieldMaps().isEmpty();
  }
}
