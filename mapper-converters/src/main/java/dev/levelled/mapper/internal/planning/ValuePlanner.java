package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.RootPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans what happens to the values of one class at one destination. The cases stand in Dozer's
 * order of precedence: converters, sharing, maps, scalars, collections, beans.
 */
final class ValuePlanner {
  private final MappingCatalog catalog;
  private final TargetPlanner targets;
  private final ContainerPlanner containers;
  private final ConverterPlanner converters;
  private final ProxyPlanner proxies;
  private final Copies copies;

  ValuePlanner(MappingCatalog catalog, TargetPlanner targets, ProxyPlanner proxies) {
    this.proxies = proxies;
    this.copies = new Copies(catalog);
    this.catalog = catalog;
    this.targets = targets;
    this.containers = new ContainerPlanner(catalog);
    this.converters = new ConverterPlanner(catalog, this);
  }

  static Destination destination(FieldPlan field) {
    FieldMap origin = field.origin();
    Type type = field.target().type();
    if (field.target() instanceof Access.Entry entry && !(entry.holder() instanceof Access.Self)) {
      type = entry.holder().type();
    }
    return new Destination(
        field,
        origin,
        field.iterates() ? Role.ELEMENT : Role.FIELD,
        type,
        MappingCatalog.normalised(origin.getMapId()),
        field.generic(),
        true);
  }

  /** One plan for null and empty optionals, and another for everything else. */
  static ValuePlan ifEmpty(@Nullable Class<?> value, ValuePlan empty, Supplier<ValuePlan> present) {
    if (value == null) {
      return empty;
    }
    return Optionals.isOptional(value)
        ? new ValuePlan.IfEmpty(empty, present.get())
        : present.get();
  }

  @Nullable ConverterRule builtInRule(FieldPlan field) {
    return converters.rule(field, null);
  }

  RootPlan root(Class<?> source, Class<?> target, @Nullable String mapId, boolean existing) {
    boolean converted =
        catalog.model().configuration().getCustomConverters().findConverter(source, target) != null;
    String format = catalog.model().configuration().getDateFormat();
    if (catalog.hasAdditions() && !existing && !converted) {
      ValuePlan scalar = new ValuePlan.Scalar(source, target, format, false);
      if (Conversions.find(source, target) != null) {
        ValuePlan otherwise = source == String.class ? scalar : null;
        return new RootPlan(null, new ValuePlan.Added(source, target, format, otherwise));
      }
      if (mapId == null && isBetweenValues(source, target)) {
        if (Scalars.yieldsText(target)) {
          throw IncompatibleValueException.noConversion(source, target);
        }
        return new RootPlan(null, scalar);
      }
    }
    ClassMap mapping = catalog.mapping(source, target, mapId);
    ValuePlan converter = catalog.converter(mapping, null, source, target);
    if (converter != null) {
      return new RootPlan(mapping, converter);
    }
    ValuePlan.Bean bean =
        new ValuePlan.Bean(null, source, target, target, mapId, ValuePlan.Reuse.NONE, Object.class);
    if (existing && targets.into(bean, target) == null) {
      String name = Types.name(target);
      throw new IncompatibleValueException(
          "an existing "
              + name
              + " cannot be changed. Use map(source, "
              + name
              + ".class) to get a new one.");
    }
    if (!existing && copies.isShared(bean)) {
      boolean copied = Scalars.isScalar(source) && !Scalars.isImmutable(source);
      return new RootPlan(
          mapping, copied ? new ValuePlan.Scalar(source, source, null, false) : ValuePlan.SAME);
    }
    return new RootPlan(mapping, existing ? bean : targets.orKotlinObject(bean));
  }

  /** Whether both are numbers, dates or the like, which it would be wrong to map as beans. */
  private boolean isBetweenValues(Class<?> source, Class<?> target) {
    return (Scalars.isScalar(Types.enumOf(source)) || Conversions.isAdded(source))
        && (Scalars.isScalar(target) || Conversions.isAdded(target))
        && !target.isAssignableFrom(source)
        && !catalog.isDeclared(source, target);
  }

  ValuePlan plan(Destination at, @Nullable Class<?> value) {
    if (value != null && Proxies.isProxy(value)) {
      return new ValuePlan.Unproxied(
          at, proxies.forUnloaded(() -> plan(at, Proxies.declaredClass(value))));
    }
    if (at.role() == Role.FIELD) {
      ValuePlan converted = converters.named(at, value);
      if (converted != null) {
        return converted;
      }
    }
    if (at.field().iterates() && at.role() == Role.ELEMENT && at.hinted()) {
      if (at.options().getDestHintContainer() == null) {
        throw new MappingException(
            "<field type=\"iterate\"> must have a source or destination type hint");
      }
      return value == null ? ValuePlan.SKIPPED : mapped(at, value);
    }
    boolean whole = at.role() == Role.FIELD || at.role() == Role.LISTED;
    if (whole && at.generic() && !at.field().writesNull()) {
      return ifEmpty(value, ValuePlan.SKIPPED, () -> rooted(at, value));
    }
    return rooted(at, value);
  }

  /**
   * A listed value may lead back to the source of the call, which Dozer records under no map-id.
   */
  private ValuePlan rooted(Destination at, @Nullable Class<?> value) {
    if (value == null) {
      return ofNull(at);
    }
    ValuePlan plan = mapped(at, value);
    return at.role() == Role.LISTED && at.mapId() != null && at.generic()
        ? new ValuePlan.UnlessMapped(Types.raw(at.type()), at.mapId(), true, plan)
        : plan;
  }

  /** Null goes to a converter for the field's declared source type. */
  private ValuePlan ofNull(Destination at) {
    boolean direct = at.role() == Role.FIELD || (at.role() == Role.ELEMENT && !at.generic());
    if (direct && at.field().writesNull()) {
      Class<?> target =
          at.role() == Role.FIELD ? ConverterPlanner.toldTarget(at) : Types.raw(at.type());
      ValuePlan converted = converters.configured(at, ConverterPlanner.toldSource(at), target);
      if (converted != null) {
        return converted;
      }
    }
    Class<?> declared = Types.raw(at.type());
    return catalog.hasAdditions() && Optionals.isOptional(declared)
        ? new ValuePlan.InOptional(declared, ValuePlan.SAME)
        : ValuePlan.SAME;
  }

  private ValuePlan mapped(Destination at, Class<?> value) {
    boolean fits = Types.boxed(at.type()).isAssignableFrom(value);
    boolean element =
        at.role() == Role.ELEMENT || at.role() == Role.OPEN_ELEMENT || at.role() == Role.NESTED;
    if (element && fits && !at.field().iterates() && catalog.isCopiedByReference(value)) {
      return ValuePlan.SAME;
    }
    Class<?> hint = hint(at, value);
    Class<?> wanted = wanted(at, value, hint);
    ValuePlan converted = converters.forValue(at, value, wanted);
    if (converted != null) {
      return converted;
    }
    FieldMap options = at.options();
    boolean listedGlobally =
        at.generic() && !options.isCopyByReferenceOveridden() && catalog.isCopiedByReference(value);
    if (fits && (options.isCopyByReference() || listedGlobally)) {
      return shared(at, value, wanted);
    }
    if (isEntryOfProperty(at, value, hint)) {
      Destination entry = at.inner(Role.MAP_VALUE, at.field().target().type());
      return new ValuePlan.IgnoreExisting(mapped(entry, value));
    }
    ValuePlan added =
        catalog.hasAdditions() ? added(at, value, hint == null ? wanted : hint) : null;
    return added != null ? added : byKind(at, value, wanted, hint);
  }

  /** Whether a value for a map property goes under a key; a map or a bean fills the whole map. */
  private static boolean isEntryOfProperty(
      Destination at, Class<?> value, @Nullable Class<?> hint) {
    if (at.role() != Role.FIELD
        || !(at.field().target() instanceof Access.Entry entry)
        || entry.holder() instanceof Access.Self) {
      return false;
    }
    return !Types.isMap(at.type())
        || Scalars.isScalar(Types.enumOf(value))
        || Conversions.isAdded(value)
        || Types.isContainer(value)
        || (hint != null && !Types.isMap(hint) && !Types.isMap(value));
  }

  /** Even by reference, a bean that has been mapped already gives that result. */
  private static ValuePlan shared(Destination at, Class<?> value, Class<?> wanted) {
    boolean bean = !Scalars.isScalar(value) && !Types.isContainer(value) && !Types.isMap(value);
    return bean && !at.generic() && !at.isSelf()
        ? new ValuePlan.UnlessMapped(wanted, at.mapId(), false, ValuePlan.SAME)
        : ValuePlan.SAME;
  }

  /**
   * The field's hint for the value. One that does not fit is meant for another level of the field's
   * value, except at the field itself, where the setter has the last word.
   */
  private static @Nullable Class<?> hint(Destination at, Class<?> value) {
    if (!at.hinted() || at.options().getDestHintContainer() == null) {
      return null;
    }
    Class<?> hint = at.options().getDestHintType(value);
    boolean unchecked = (at.role() == Role.FIELD || at.field().iterates()) && !at.generic();
    return hint != null && (unchecked || Types.boxed(at.type()).isAssignableFrom(Types.boxed(hint)))
        ? hint
        : null;
  }

  /** The class that the destination asks for, before a hint has its say on beans and scalars. */
  private Class<?> wanted(Destination at, Class<?> value, @Nullable Class<?> hint) {
    Class<?> declared = Types.raw(at.type());
    boolean element =
        at.role() == Role.ELEMENT
            || at.role() == Role.OPEN_ELEMENT
            || (at.role() == Role.NESTED && isBean(value));
    boolean indexed = at.role() == Role.FIELD && at.options().isDestFieldIndexed();
    if (hint != null && (indexed || element)) {
      // Under a single hint, Dozer reuses any earlier target that fits the array.
      boolean byArray =
          isArrayOfBeans(at) && !at.options().getDestHintContainer().hasMoreThanOneHint();
      return byArray ? declared : hint;
    }
    Class<?> own = catalog.model().realClass(Types.enumOf(value));
    if (!declared.isAssignableFrom(value)) {
      // A hint or a map-id then says what a map's value becomes.
      boolean named = hint != null || at.mapId() != null;
      return at.role() == Role.MAP_VALUE && named && !at.generic() && isBean(value)
          ? own
          : declared;
    }
    if (at.generic()) {
      boolean open = declared == Object.class || Modifier.isAbstract(declared.getModifiers());
      return open
              && !declared.isArray()
              && at.mapId() == null
              && !catalog.isDeclared(value, declared)
          ? own
          : declared;
    }
    boolean entry =
        at.role() == Role.FIELD
            && (at.field().target() instanceof Access.Entry entered
                ? entered.holder() instanceof Access.Self
                : at.options() instanceof MapFieldMap
                    && (declared == Object.class || Scalars.isScalar(value)));
    return entry
            || at.role() == Role.OPEN_ELEMENT
            || at.role() == Role.NESTED
            || at.role() == Role.MAP_VALUE
        ? own
        : declared;
  }

  private static boolean isArrayOfBeans(Destination at) {
    Class<?> element = Types.raw(at.type());
    return at.role() == Role.ELEMENT
        && !at.generic()
        && !at.field().iterates()
        && Types.raw(at.field().target().type()).isArray()
        && element != Object.class
        && !Modifier.isAbstract(element.getModifiers())
        && isBean(element);
  }

  private static boolean isBean(Class<?> value) {
    return !Scalars.isScalar(Types.enumOf(value))
        && !Types.isContainer(value)
        && !Types.isMap(value);
  }

  /** Optionals, and the conversions that Dozer lacks. */
  private @Nullable ValuePlan added(Destination at, Class<?> value, Class<?> target) {
    boolean optional = Optionals.isOptional(value);
    boolean staysOptional =
        optional && !at.generic() && Types.raw(at.type()).isAssignableFrom(value);
    if (Optionals.isOptional(Types.raw(at.type())) || staysOptional) {
      Type type = Optionals.isOptional(Types.raw(at.type())) ? at.type() : value;
      Role role = at.role() == Role.LISTED ? Role.LISTED : Role.CONTENT;
      Destination content = at.inner(role, Optionals.contentType(type)).asGeneric();
      return new ValuePlan.InOptional(
          Types.raw(type),
          optional
              ? new ValuePlan.Opened(ValuePlan.Wrapper.OPTIONAL, content)
              : mapped(content, value));
    }
    if (optional) {
      return new ValuePlan.Opened(ValuePlan.Wrapper.OPTIONAL, at.asGeneric());
    }
    if (Conversions.find(value, target) == null) {
      boolean scalar = Scalars.isScalar(Types.enumOf(value)) || Scalars.isScalar(target);
      if (!scalar && at.mapId() == null && isBetweenValues(value, target)) {
        throw IncompatibleValueException.noConversion(value, target);
      }
      return null;
    }
    ValuePlan dozers = value == String.class ? scalar(at, value, target) : null;
    return new ValuePlan.Added(value, target, at.options().getDateFormat(), dozers);
  }

  private ValuePlan byKind(
      Destination at, Class<?> value, Class<?> wanted, @Nullable Class<?> hint) {
    if (at.options().isCopyByReference() && at.role() == Role.FIELD && !at.generic()) {
      return ValuePlan.SAME; // It does not fit, unless the setter widens it.
    }
    // Dozer makes a bare Object of anything but a scalar. An entry's hint names the whole value.
    boolean open = wanted == Object.class && catalog.hasAdditions() && hint == null;
    boolean hintedEntry =
        at.role() == Role.FIELD && at.options() instanceof MapFieldMap && wanted == value;
    Class<?> target = hint != null ? hint : wanted;
    Class<?> kind = open ? value : hintedEntry && !Types.isContainer(value) ? target : wanted;
    if (Types.isMap(value) && Types.isMap(kind)) {
      return containers.entries(at, value, hint);
    }
    if (Types.isContainer(value) && Types.isContainer(kind)) {
      return containers.elements(at, value, kind, hint);
    }
    if (Types.isJaxbElement(Types.raw(at.type())) && !at.isSelf()) {
      return inJaxbElement(at, value);
    }
    if (Types.isJaxbElement(value) && Scalars.isScalar(target)) {
      return new ValuePlan.Opened(ValuePlan.Wrapper.JAXB_ELEMENT, at.inner(Role.CONTENT, target));
    }
    if (Scalars.isScalar(Types.enumOf(value)) || Scalars.isScalar(wanted)) {
      return scalarOrBean(at, value, target);
    }
    return bean(at, value, wanted, target);
  }

  private ValuePlan inJaxbElement(Destination at, Class<?> value) {
    Method factory =
        JaxbElements.factoryMethod(
            at.field().pair().targetClass(), at.options().getDestFieldName());
    Destination content = at.inner(Role.CONTENT, factory.getGenericParameterTypes()[0]);
    return new ValuePlan.InJaxbElement(
        factory,
        Types.isJaxbElement(value)
            ? new ValuePlan.Opened(ValuePlan.Wrapper.JAXB_ELEMENT, content)
            : mapped(content, value));
  }

  /** Where Dozer has no conversion it gives the value's text, which is kept only where it fits. */
  private ValuePlan scalarOrBean(Destination at, Class<?> value, Class<?> target) {
    if (at.options() instanceof MapFieldMap
        && !Scalars.isScalar(target)
        && Types.boxed(at.type()).isAssignableFrom(value)) {
      return scalar(at, value, Types.enumOf(value)); // An entry's hint is for what holds it.
    }
    if (!Scalars.yieldsText(target) || target.isAssignableFrom(String.class)) {
      return scalar(at, value, target);
    }
    Class<?> plain = Types.enumOf(value);
    boolean bean = !Scalars.isScalar(target) && !Types.isContainer(target) && !Types.isMap(target);
    if (bean
        && !target.isAssignableFrom(value)
        && (at.mapId() != null
            || (plain.isEnum() && !Types.isJdk(target))
            || catalog.isDeclared(plain, target))) {
      return bean(at, value, target, target);
    }
    Class<?> declared = Types.boxed(at.type());
    if (declared.isAssignableFrom(value)) {
      return Scalars.yieldsText(plain) ? ValuePlan.SAME : scalar(at, value, plain);
    }
    if (declared.isAssignableFrom(String.class)) {
      return scalar(at, value, target);
    }
    if (Scalars.isScalar(declared) && declared != target && !Scalars.yieldsText(declared)) {
      return scalar(at, value, declared); // The hint was for a container around it.
    }
    // Dozer's setter refuses the text, but takes the null that an empty string becomes.
    if (isCheckedBySetter(at) && (value == String.class || !catalog.hasAdditions())) {
      return scalar(at, value, target);
    }
    throw Types.isContainer(declared)
        ? notAContainer(value, at.type())
        : IncompatibleValueException.noConversion(value, at.type());
  }

  /** Whether the result goes straight to a setter of the very class that it must fit. */
  private static boolean isCheckedBySetter(Destination at) {
    return at.role() == Role.FIELD
        && !at.generic()
        && at.field().target() instanceof Access.Path path
        && path.last().index() < 0
        && (path.last().setter() == null
            || Members.writeClass(path.last().setter()) == Types.raw(at.type()));
  }

  private static ValuePlan scalar(Destination at, Class<?> value, Class<?> target) {
    boolean trims = value == String.class && at.options().isTrimStrings();
    Class<?> plain = Types.enumOf(value);
    return plain == Types.boxed(target) && Scalars.isImmutable(plain) && !trims
        ? ValuePlan.SAME
        : new ValuePlan.Scalar(value, target, at.options().getDateFormat(), trims);
  }

  private ValuePlan bean(Destination at, Class<?> value, Class<?> wanted, Class<?> target) {
    Class<?> declared = Types.raw(at.type());
    if (Types.isContainer(target)
        && Types.isJdk(target)
        && (at.generic() || at.role() != Role.FIELD)) {
      throw notAContainer(value, at.type());
    }
    HintContainer indexHints = at.options().getDestDeepIndexHintContainer();
    Class<?> indexHint = indexHints == null ? null : indexHints.getHint();
    Class<?> created = target;
    if (target == wanted
        && indexHint != null
        && target != indexHint
        && target.isAssignableFrom(indexHint)) {
      created = indexHint;
    }
    created = copies.classOfCopy(at, value, created);
    ValuePlan.Bean bean =
        new ValuePlan.Bean(
            at,
            value,
            wanted == Object.class && at.generic() ? created : wanted,
            created == declared ? at.type() : created,
            at.mapId(),
            reuse(at, value, wanted),
            isCheckedBySetter(at) || at.isSelf() || at.field().iterates()
                ? Object.class
                : Types.boxed(declared));
    if (at.isSelf()) {
      return bean;
    }
    return copies.isShared(bean) ? ValuePlan.SAME : targets.orKotlinObject(bean);
  }

  private static ValuePlan.Reuse reuse(Destination at, Class<?> value, Class<?> wanted) {
    if (at.isSelf()) {
      return at.field().source() instanceof Access.Self
          ? ValuePlan.Reuse.NONE
          : ValuePlan.Reuse.EXISTING;
    }
    // Whether two equal strings or numbers are one object is chance.
    boolean plain = Scalars.isScalar(Types.enumOf(value));
    boolean fits =
        at.role() == Role.FIELD
            || at.field().iterates()
            || Types.raw(at.type()).isAssignableFrom(wanted);
    return plain || !fits ? ValuePlan.Reuse.NONE : ValuePlan.Reuse.ANY;
  }

  private static IncompatibleValueException notAContainer(Class<?> value, Type type) {
    return new IncompatibleValueException(
        "one "
            + Types.name(value)
            + " does not make a "
            + Types.name(type)
            + ". Use the converter \""
            + ConverterRules.LIST
            + "\".");
  }
}
