package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.loader.CustomMappingsLoader;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Type;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Plans the calls of the application's converters. A built-in converter is never called: it gives a
 * {@link ConverterRule}, which becomes a plan like any other.
 */
final class ConverterPlanner {
  private final MappingCatalog catalog;
  private final ValuePlanner values;

  ConverterPlanner(MappingCatalog catalog, ValuePlanner values) {
    this.catalog = catalog;
    this.values = values;
  }

  /** The class that Dozer tells a converter for a null value. */
  static Class<?> toldSource(Destination at) {
    return declaredClass(at.field().source());
  }

  /** The class that Dozer tells a converter to make for a field. */
  static Class<?> toldTarget(Destination at) {
    HintContainer hints = at.options().getDestHintContainer();
    Class<?> hint = hints != null && at.options().isDestFieldIndexed() ? hints.getHint() : null;
    return hint != null ? hint : declaredClass(at.field().target());
  }

  /** A property's class, whichever of its elements or entries is meant. */
  private static Class<?> declaredClass(Access access) {
    if (access instanceof Access.Entry entry) {
      if (!(entry.holder() instanceof Access.Self)) {
        return declaredClass(entry.holder());
      }
      return entry.getter() == null ? Object.class : entry.getter().getReturnType();
    }
    return access instanceof Access.Path path ? path.last().declared() : Types.raw(access.type());
  }

  /** The converter that the configuration has for the two classes, if there is one. */
  @Nullable ValuePlan configured(Destination at, Class<?> source, Class<?> target) {
    boolean element = at.options().isDestFieldIndexed() && target.isArray();
    ValuePlan.Converted converter =
        catalog.converter(
            at.options().getClassMap(),
            at.options(),
            source,
            element ? target.componentType() : target);
    if (converter == null) {
      return null;
    }
    if (converter.converterClass() == CustomMappingsLoader.ByReferenceConverter.class) {
      return ValuePlan.SAME; // Dozer's own, for UUID.
    }
    return new ValuePlan.Converted(
        converter.instance(), converter.converterClass(), at.options(), source, target);
  }

  /**
   * The configured converter for a value, if there is one. Its result is checked against the
   * declared type, unless it goes to the field's setter, which does that.
   */
  @Nullable ValuePlan forValue(Destination at, Class<?> value, Class<?> wanted) {
    boolean field = at.role() == Role.FIELD;
    ValuePlan plan = field ? configured(at, value, toldTarget(at)) : null;
    // A field that keeps the value's class is not offered to a converter from that class to itself.
    if (plan == null && !(field && wanted == value)) {
      // Where the types leave the class open, the declared one is asked about first.
      plan = at.beyondDozer() ? configured(at, value, Types.raw(at.type())) : null;
      plan = plan != null ? plan : configured(at, value, wanted);
    }
    return plan instanceof ValuePlan.Converted && !field
        ? new ValuePlan.Checked(value, at.type(), plan)
        : plan;
  }

  /** The converter that the field names, if it names one. */
  @Nullable ValuePlan named(Destination at, @Nullable Class<?> value) {
    FieldMap field = at.options();
    String id = field.getCustomConverterId();
    if (StringUtils.isAllBlank(id, field.getCustomConverter())) {
      return null;
    }
    CustomConverter byId = withId(field);
    if (byId == null && StringUtils.isNotBlank(id)) {
      throw new MappingException("CustomConverter instance not found with id:" + id);
    }
    boolean ours = byId instanceof ConverterRule.Source;
    if (value == null && !at.field().writesNull() && !(ours && catalog.hasAdditions())) {
      return ValuePlan.SKIPPED; // Dozer calls no converter then.
    }
    if (ours) {
      return builtIn(at, requireNonNull(rule(at.field(), value)), value);
    }
    Class<?> source = value != null ? value : toldSource(at);
    return byId != null
        ? new ValuePlan.Converted(byId, byId.getClass(), field, source, toldTarget(at))
        : catalog.converterOfClass(
            MappingUtils.loadClass(field.getCustomConverter(), catalog.model().container()),
            field,
            source,
            toldTarget(at));
  }

  private @Nullable CustomConverter withId(FieldMap field) {
    String id = field.getCustomConverterId();
    return id == null ? null : catalog.model().context().getCustomConvertersWithId().get(id);
  }

  /**
   * The rule of the field's built-in converter; null if it has none. For a compiled stock mapper
   * the converter learns only what Dozer would tell it: raw classes, and the value's own as the
   * source.
   */
  @Nullable ConverterRule rule(FieldPlan plan, @Nullable Class<?> value) {
    FieldMap field = plan.origin();
    if (!(withId(field) instanceof ConverterRule.Source converter)) {
      return null;
    }
    // Dozer takes a constant's "this" for a map's entry when it is mapped backwards.
    boolean self =
        plan.target() instanceof Access.Self
            || (plan.target() instanceof Access.Entry entry
                && entry.holder() instanceof Access.Self
                && DozerConstants.SELF_KEYWORD.equals(entry.key()));
    String parameter = field.getCustomConverterParam();
    DeclaredMappings mappings = catalog.model().declared();
    if (!catalog.hasAdditions()) {
      Destination at = Destination.of(plan);
      Class<?> source = value != null ? value : toldSource(at);
      return converter.rule(
          new ConverterUse(source, toldTarget(at), self, parameter, null, null, mappings, true));
    }
    HintContainer hints = field.getDestHintContainer();
    return converter.rule(
        new ConverterUse(
            plan.source().type(),
            plan.target().type(),
            self,
            parameter,
            field.getMapId(),
            hints == null ? null : hints.getHint(),
            mappings,
            false));
  }

  private ValuePlan builtIn(Destination at, ConverterRule rule, @Nullable Class<?> value) {
    if (rule instanceof ConverterRule.Fixed fixed) {
      return new ValuePlan.Supplied(fixed.value());
    }
    if (rule instanceof ConverterRule.Default fallback) {
      return ValuePlanner.ifEmpty(
          value,
          new ValuePlan.Supplied(fallback.value()),
          () -> new ValuePlan.IgnoreExisting(given(at, fallback, requireNonNull(value))));
    }
    if (rule instanceof ConverterRule.Wrap wrap) {
      return wrapped(at, wrap, value);
    }
    if (rule instanceof ConverterRule.Unwrap unwrap) {
      if (at.isSelf()) {
        // The only element's fields go into the target itself.
        FieldMap options = (FieldMap) at.options().clone();
        options.setCustomConverterId(null);
        return new ValuePlan.Opened(
            ValuePlan.Wrapper.SINGLETON,
            new Destination(
                at.field(),
                options,
                Role.FIELD,
                at.type(),
                Destination.normalised(unwrap.mapId()),
                at.beyondDozer(),
                true));
      }
      ValuePlan only =
          new ValuePlan.Opened(
              ValuePlan.Wrapper.SINGLETON, inner(at, Role.LISTED, unwrap.target(), unwrap.mapId()));
      return catalog.hasAdditions() ? new ValuePlan.IgnoreExisting(only) : only;
    }
    return ValuePlan.SKIPPED;
  }

  /** The plan of {@code default-value} for a source that does have a value. */
  private ValuePlan given(Destination at, ConverterRule.Default rule, Class<?> value) {
    if (catalog.hasAdditions()) {
      return values.plan(inner(at, Role.CONTENT, rule.target(), at.mapId()), value);
    }
    Destination content = inner(at, Role.CONTENT, rule.target(), null);
    if (Optionals.isOptional(value)) {
      return new ValuePlan.Opened(ValuePlan.Wrapper.OPTIONAL, content);
    }
    return Types.boxed(rule.target()).isAssignableFrom(value)
            && Conversions.find(value, value) != null
        ? new ValuePlan.Added(value, value, null, null)
        : values.plan(content, value);
  }

  private ValuePlan wrapped(Destination at, ConverterRule.Wrap rule, @Nullable Class<?> value) {
    Class<?> element = Types.raw(rule.element());
    boolean refills = catalog.hasAdditions() && !ContainerPlanner.hasSetter(at);
    ValuePlan empty =
        at.field().writesNull()
            ? new ValuePlan.InContainer(rule.container(), element, refills, null)
            : ValuePlan.SKIPPED;
    Destination only = inner(at, Role.LISTED, rule.element(), rule.mapId());
    return ValuePlanner.ifEmpty(
        value,
        empty,
        () ->
            new ValuePlan.InContainer(
                rule.container(), element, refills, values.plan(only, value)));
  }

  /** In a stock mapper a converter does not know its field, so only the global options apply. */
  private Destination inner(Destination at, Role role, Type type, @Nullable String mapId) {
    FieldMap options = catalog.hasAdditions() ? at.options() : catalog.model().plainField();
    return new Destination(
        at.field(),
        options,
        role,
        type,
        Destination.normalised(mapId),
        catalog.hasAdditions(),
        true);
  }
}
