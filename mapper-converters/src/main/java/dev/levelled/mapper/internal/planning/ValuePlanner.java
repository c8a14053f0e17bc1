package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans what happens to the values of one class at one destination. It tries the rules in Dozer's
 * order, and leaves each to the planner of its subject:
 *
 * <ol>
 *   <li>the converter that the field names, and then a configured one for the two classes;
 *   <li>copying by reference;
 *   <li>optionals, and the conversions that this library adds;
 *   <li>maps, collections, JAXB elements, scalars, and last of all beans.
 * </ol>
 */
final class ValuePlanner {
  private final MappingCatalog catalog;
  private final ProxyPlanner proxies;
  private final ConverterPlanner converters;
  private final ContainerPlanner containers;
  private final ScalarPlanner scalars;
  private final BeanPlanner beans;

  ValuePlanner(MappingCatalog catalog, BeanPlanner beans, ProxyPlanner proxies) {
    this.catalog = catalog;
    this.proxies = proxies;
    this.beans = beans;
    converters = new ConverterPlanner(catalog, this);
    containers = new ContainerPlanner(catalog);
    scalars = new ScalarPlanner(catalog, beans);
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

  /** See {@link Planner#value}. */
  ValuePlan plan(Destination at, @Nullable Class<?> value) {
    if (value != null && Proxies.isProxy(value)) {
      return new ValuePlan.Unproxied(
          at, proxies.forUnloaded(() -> plan(at, Proxies.declaredClass(value))));
    }
    ValuePlan named = at.role() == Role.FIELD ? converters.named(at, value) : null;
    if (named != null) {
      return named;
    }
    if (at.field().iterates() && at.role() == Role.ELEMENT && at.hinted()) {
      if (at.options().getDestHintContainer() == null) {
        throw new MappingException(
            "<field type=\"iterate\"> must have a source or destination type hint");
      }
      return value == null ? ValuePlan.SKIPPED : ofPresent(at, value);
    }
    // Under map-null="false", an empty optional leaves the target alone just as null does.
    boolean wholeField = at.role() == Role.FIELD || at.role() == Role.LISTED;
    return wholeField && at.beyondDozer() && !at.field().writesNull()
        ? ifEmpty(value, ValuePlan.SKIPPED, () -> ofAny(at, value))
        : ofAny(at, value);
  }

  private ValuePlan ofAny(Destination at, @Nullable Class<?> value) {
    if (value == null) {
      return ofNull(at);
    }
    ValuePlan plan = ofPresent(at, value);
    // A call's own result is recorded under no map-id, so an element that source-to-target-list
    // maps under one must look for it specially. Otherwise a cycle would give a second copy.
    return at.role() == Role.LISTED && at.mapId() != null && at.beyondDozer()
        ? new ValuePlan.UnlessMapped(Types.raw(at.type()), at.mapId(), true, plan)
        : plan;
  }

  /** Null has no class, so Dozer looks for a converter by the field's declared source type. */
  private ValuePlan ofNull(Destination at) {
    Class<?> declared = Types.raw(at.type());
    boolean field = at.role() == Role.FIELD;
    if (at.field().writesNull() && (field || (at.role() == Role.ELEMENT && !at.beyondDozer()))) {
      Class<?> target = field ? ConverterPlanner.toldTarget(at) : declared;
      ValuePlan converted = converters.configured(at, ConverterPlanner.toldSource(at), target);
      if (converted != null) {
        return converted;
      }
    }
    return catalog.hasAdditions() && Optionals.isOptional(declared)
        ? new ValuePlan.InOptional(declared, ValuePlan.SAME)
        : ValuePlan.SAME;
  }

  private ValuePlan ofPresent(Destination at, Class<?> value) {
    boolean fits = Types.boxed(at.type()).isAssignableFrom(value);
    boolean listedAsValue = fits && catalog.isCopiedByReference(value);
    boolean element =
        at.role() == Role.ELEMENT || at.role() == Role.OPEN_ELEMENT || at.role() == Role.NESTED;
    if (listedAsValue && element && !at.field().iterates()) {
      return ValuePlan.SAME; // For elements, Dozer puts copy-by-references before converters.
    }
    Wanted wanted = Wanted.at(at, value, catalog);
    ValuePlan converted = converters.forValue(at, value, wanted.type());
    if (converted != null) {
      return converted;
    }
    if ((fits && at.options().isCopyByReference())
        || (listedAsValue && at.beyondDozer() && !at.options().isCopyByReferenceOveridden())) {
      return byReference(at, value, wanted.type());
    }
    if (goesUnderKey(at, value, wanted.hint())) {
      Destination entry = at.inner(Role.MAP_VALUE, at.field().target().type());
      return new ValuePlan.IgnoreExisting(ofPresent(entry, value));
    }
    if (!catalog.hasAdditions()) {
      return byKind(at, value, wanted);
    }
    if (Optionals.isOptional(value) || Optionals.isOptional(Types.raw(at.type()))) {
      return withOptional(at, value);
    }
    ValuePlan added = scalars.added(at, value, wanted.target());
    return added != null ? added : byKind(at, value, wanted);
  }

  /** Even by reference, Dozer gives a bean's earlier result if the call has mapped it already. */
  private static ValuePlan byReference(Destination at, Class<?> value, Class<?> wanted) {
    return Wanted.isBean(value) && !at.beyondDozer() && !at.isSelf()
        ? new ValuePlan.UnlessMapped(wanted, at.mapId(), false, ValuePlan.SAME)
        : ValuePlan.SAME;
  }

  /** Whether a value for a map property becomes one entry. A map or a bean fills the whole map. */
  private static boolean goesUnderKey(Destination at, Class<?> value, @Nullable Class<?> hint) {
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

  /** The plan where the value, the destination or both are optionals. */
  private ValuePlan withOptional(Destination at, Class<?> value) {
    Class<?> declared = Types.raw(at.type());
    // In a JavaBean's field of type Object, an optional stays one.
    if (!Optionals.isOptional(declared)
        && (at.beyondDozer() || !declared.isAssignableFrom(value))) {
      return new ValuePlan.Opened(ValuePlan.Wrapper.OPTIONAL, at.asBeyondDozer());
    }
    Type optional = Optionals.isOptional(declared) ? at.type() : value;
    Role role = at.role() == Role.LISTED ? Role.LISTED : Role.CONTENT;
    Destination content = at.inner(role, Optionals.contentType(optional)).asBeyondDozer();
    return new ValuePlan.InOptional(
        Types.raw(optional),
        Optionals.isOptional(value)
            ? new ValuePlan.Opened(ValuePlan.Wrapper.OPTIONAL, content)
            : ofPresent(content, value));
  }

  private ValuePlan byKind(Destination at, Class<?> value, Wanted wanted) {
    if (at.options().isCopyByReference() && at.role() == Role.FIELD && !at.beyondDozer()) {
      return ValuePlan.SAME; // It does not fit, but the setter may widen it, as an int to a long.
    }
    Class<?> kind = kindOfResult(at, value, wanted);
    if (Types.isMap(value) && Types.isMap(kind)) {
      return containers.entries(at, value, wanted.hint());
    }
    if (Types.isContainer(value) && Types.isContainer(kind)) {
      return containers.elements(at, value, kind, wanted.hint());
    }
    if (Types.isJaxbElement(Types.raw(at.type())) && !at.isSelf()) {
      return inJaxbElement(at, value);
    }
    if (Types.isJaxbElement(value) && Scalars.isScalar(wanted.target())) {
      return new ValuePlan.Opened(
          ValuePlan.Wrapper.JAXB_ELEMENT, at.inner(Role.CONTENT, wanted.target()));
    }
    return Scalars.isScalar(Types.enumOf(value)) || Scalars.isScalar(wanted.type())
        ? scalars.plan(at, value, wanted.target())
        : beans.plan(at, value, wanted);
  }

  /** The class that says whether a collection or map is to stay one. */
  private Class<?> kindOfResult(Destination at, Class<?> value, Wanted wanted) {
    if (wanted.type() == Object.class && wanted.hint() == null && catalog.hasAdditions()) {
      return value; // Dozer would make a bare Object of it.
    }
    // The hint of an entry that holds a map names the bean that this map becomes.
    boolean ofEntry =
        at.role() == Role.FIELD && at.options() instanceof MapFieldMap && wanted.type() == value;
    return ofEntry && !Types.isContainer(value) ? wanted.target() : wanted.type();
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
            : ofPresent(content, value));
  }
}
