package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversion;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Maps values by the target's full generic type. It opens optionals, collections and maps itself,
 * and gives what is inside them to Dozer. The static methods decide by classes alone, and the
 * compiled mapper plans with them.
 */
public final class TypedValues {
  /** What stays the same throughout one field's value. */
  private record Job(Object owner, FieldMap field, @Nullable String mapId) {}

  private final Model model;
  private final MappingProcessor processor;
  private final Trail trail;

  TypedValues(Model model, MappingProcessor processor, Trail trail) {
    this.model = model;
    this.processor = processor;
    this.trail = trail;
  }

  /** Maps a field's own value: a null one still goes to a converter for its declared type. */
  @Nullable Object mapField(
      Object owner,
      @Nullable Object value,
      Type type,
      FieldMap field,
      @Nullable String mapId,
      @Nullable Object existing) {
    if (value == null
        && !FieldTypes.hasConverter(field)
        && hasConverter(field, Types.raw(FieldTypes.source(field, owner.getClass())), type)) {
      return byDozer(new Job(owner, field, mapId), null, type, existing);
    }
    return map(owner, value, type, field, mapId, existing);
  }

  /** Maps a value, into {@code existing} if that can be changed. */
  @Nullable Object map(
      Object owner,
      @Nullable Object value,
      Type type,
      FieldMap field,
      @Nullable String mapId,
      @Nullable Object existing) {
    return map(new Job(owner, field, mapId), value, type, existing);
  }

  private @Nullable Object map(
      Job job, @Nullable Object value, Type type, @Nullable Object existing) {
    Class<?> raw = Types.raw(type);
    if (value != null && hasConverter(job.field(), value.getClass(), type)) {
      return byDozer(job, value, type, existing);
    }
    if (value != null
        && raw.isInstance(value)
        && isByReference(model, job.field(), value.getClass())) {
      return value;
    }
    if (Optionals.isOptional(raw)) {
      return Optionals.wrap(
          raw, map(job, Optionals.unwrap(value), Optionals.contentType(type), null));
    }
    if (value == null) {
      return null;
    }
    if (Optionals.isOptional(value.getClass())) {
      return map(job, Optionals.unwrap(value), type, existing);
    }
    Object into = isChangeable(existing) ? existing : null;
    if (value instanceof Map<?, ?> map
        && (Map.class.isAssignableFrom(raw) || raw == Object.class)) {
      return mapEntries(job, map, raw == Object.class ? Map.class : type, into);
    }
    if (Containers.isContainer(value.getClass())
        && (Containers.isContainer(raw) || raw == Object.class)) {
      return mapElements(job, value, type, into);
    }
    return mapSingle(job, value, type, into);
  }

  /** Whether values of the class are shared with the target. */
  public static boolean isByReference(Model model, FieldMap field, Class<?> value) {
    return field.isCopyByReference()
        || (!field.isCopyByReferenceOveridden()
            && model.configuration().getCopyByReferences().contains(value));
  }

  /** Whether what a field holds can be mapped into. */
  public static boolean isChangeable(@Nullable Object existing) {
    return existing != null
        && !Containers.isUnmodifiable(existing)
        && !BeanType.of(existing.getClass()).isImmutable();
  }

  private boolean hasConverter(FieldMap field, Class<?> source, Type target) {
    return model.converterClass(field.getClassMap(), source, Types.raw(target)) != null;
  }

  private Object mapElements(Job job, Object source, Type type, @Nullable Object existing) {
    Class<?> container = Types.raw(type);
    Type element = container == Object.class ? Object.class : Containers.elementType(type);
    if (container == Object.class && source.getClass().isArray()) {
      container = source.getClass();
      element = container.getComponentType();
    } else if (source instanceof Set<?> && container.isAssignableFrom(Set.class)) {
      container = Set.class;
    }
    if (existing == null
        && container == source.getClass()
        && Types.raw(element).isPrimitive()
        && !hasConverter(job.field(), Types.boxed(element), element)) {
      return Containers.copyOfArray(source);
    }
    boolean cumulative = !RelationshipType.NON_CUMULATIVE.equals(job.field().getRelationshipType());
    List<@Nullable Object> elements =
        Containers.elements(job.field().isRemoveOrphans() ? null : existing);
    for (Object each : Containers.elements(source)) {
      Object mapped = map(job, each, element, null);
      if ((mapped != null || job.field().isDestMapNull())
          && (cumulative || !elements.contains(mapped))) {
        elements.add(mapped);
      }
    }
    if (!(existing instanceof Collection<?>)) {
      return Containers.of(container, Types.raw(element), elements);
    }
    @SuppressWarnings("unchecked") // The elements were mapped to its declared element type.
    Collection<@Nullable Object> collection = (Collection<@Nullable Object>) existing;
    collection.clear();
    collection.addAll(elements);
    return collection;
  }

  @SuppressWarnings("unchecked") // The entries are mapped to its declared types.
  private Object mapEntries(Job job, Map<?, ?> source, Type type, @Nullable Object existing) {
    Type key = Types.argument(type, Map.class, 0);
    Type value = Types.argument(type, Map.class, 1);
    Map<@Nullable Object, @Nullable Object> result =
        existing instanceof Map<?, ?> map
            ? (Map<@Nullable Object, @Nullable Object>) map
            : Containers.newMap(Types.raw(type), Types.raw(key));
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    Job keys = new Job(job.owner(), job.field(), null);
    // As in Dozer, a key that fits is shared.
    source.forEach(
        (name, each) ->
            entries.put(
                Types.raw(key).isInstance(name) ? name : map(keys, name, key, null),
                map(job, each, value, null)));
    if (job.field().isRemoveOrphans()) {
      result.clear();
    }
    result.putAll(entries);
    return result;
  }

  private @Nullable Object mapSingle(
      Job job, Object value, Type declared, @Nullable Object existing) {
    Type type = concrete(model, job.field(), job.mapId(), value.getClass(), declared);
    if (Containers.isContainer(Types.raw(type))
        && Types.isJdk(Types.raw(type))
        && !Types.raw(type).isInstance(value)) {
      throw new Misfit(
          "one "
              + Types.name(value.getClass())
              + " does not make a "
              + Types.name(type)
              + ". Use the converter \""
              + BuiltIn.LIST
              + "\".");
    }
    return checked(value.getClass(), byDozer(job, value, type, existing), type);
  }

  /** The result of mapping a value of that class, if it is of the wanted type. */
  public static @Nullable Object checked(Class<?> value, @Nullable Object mapped, Type type) {
    if (mapped != null && !Types.boxed(type).isInstance(mapped)) {
      throw new Misfit(
          "there is no conversion from "
              + Types.name(value)
              + " to "
              + Types.name(type)
              + ". Use a converter.");
    }
    return mapped;
  }

  /**
   * The class to map to: the hint, or else the value's own where the declared one says too little.
   */
  public static Type concrete(
      Model model, FieldMap field, @Nullable String mapId, Class<?> value, Type declared) {
    Class<?> raw = Types.raw(declared);
    Class<?> hint = hint(field, value, raw);
    if (hint != null) {
      return hint;
    }
    boolean open = raw == Object.class || Modifier.isAbstract(raw.getModifiers());
    if (!open
        || !raw.isAssignableFrom(value)
        || mapId != null
        || model.mappings().find(value, raw, null) != null) {
      return declared;
    }
    boolean constantWithBody = Enum.class.isAssignableFrom(value) && !value.isEnum();
    return constantWithBody
        ? value.getSuperclass()
        : MappingUtils.getRealClass(value, model.container());
  }

  /** The field's hint for this value, if it is a proper subtype of the declared class. */
  public static @Nullable Class<?> hint(FieldMap field, Class<?> value, Class<?> declared) {
    Class<?> hint = field.getDestHintContainer() == null ? null : field.getDestHintType(value);
    return hint != null && hint != declared && declared.isAssignableFrom(hint) ? hint : null;
  }

  private @Nullable Object byDozer(
      Job job, @Nullable Object value, Type type, @Nullable Object existing) {
    Trail.Step step = trail.enter(job.field(), false, job.mapId(), type);
    try {
      Object mapped =
          Internals.mapValue(
              processor,
              job.owner(),
              value,
              new Slot(job.field(), Types.raw(type), job.mapId(), existing));
      trail.check();
      return mapped;
    } finally {
      trail.leave(step);
    }
  }

  /** What a call's own source becomes if it is a plain value; null for a bean. */
  @Nullable Object atStart(Object value, Class<?> target) {
    Conversion conversion = Conversions.find(value.getClass(), target);
    boolean users =
        conversion != null
            && model.configuration().getCustomConverters().findConverter(value.getClass(), target)
                != null;
    return conversion == null || users
        ? null
        : conversion.convert(value, model.configuration().getDateFormat());
  }

  /** What a value that Dozer is about to map becomes; null to let Dozer go on. */
  @Nullable Object added(Object value, Class<?> declared) {
    Trail.Step step = trail.step();
    FieldMap field = step == null ? null : step.field;
    if (step == null
        || field == null
        || (field.isCopyByReference() && declared.isInstance(value))) {
      return null;
    }
    Class<?> hint = hint(field, value.getClass(), declared);
    Class<?> target = hint != null ? hint : declared;
    Conversion conversion = Conversions.find(value.getClass(), target);
    if (conversion != null) {
      return conversion.convert(value, field.getDateFormat());
    }
    Job job = new Job(value, field, step.mapId);
    if (Optionals.isOptional(value.getClass())) {
      return map(job, value, target == Object.class ? value.getClass() : target, null);
    }
    if (value instanceof Map<?, ?> map
        && target == value.getClass()
        && !Types.canInstantiate(target)) {
      return mapEntries(job, map, Map.class, null);
    }
    Type kept = keptType(model, field, step.mapId, value.getClass(), target);
    return kept.equals(target) ? null : byDozer(job, value, kept, null);
  }

  /** A constructed object in a field of a sealed or other open type keeps its class. */
  public static Type keptType(
      Model model, FieldMap field, @Nullable String mapId, Class<?> value, Class<?> target) {
    boolean constructed =
        !Types.isJdk(value)
            && target.isAssignableFrom(value)
            && BeanType.of(value).creator() != null;
    return constructed
            && !Types.canInstantiate(value)
            && StringUtils.isBlank(field.getDestFieldCreateMethod())
            && StringUtils.isBlank(model.configuration().getBeanFactory())
        ? concrete(model, field, mapId, value, target)
        : target;
  }
}
