package dev.levelled.mapper.internal.engine;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.builder.BuilderUtil;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.events.DefaultEvent;
import com.github.dozermapper.core.events.EventTypes;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Draft;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the rule of each field of one call. A failure is left in the {@link Trail}. */
final class Fields {
  private final Model model;
  private final MappingProcessor processor;
  private final Trail trail;
  private final Identities identities;
  private final TypedValues values;

  Fields(
      Model model,
      MappingProcessor processor,
      Trail trail,
      Identities identities,
      TypedValues values) {
    this.model = model;
    this.processor = processor;
    this.trail = trail;
    this.identities = identities;
    this.values = values;
  }

  /**
   * Runs the mappings of a draft's supertypes.
   *
   * @return the names of their target fields, which, as in Dozer, the draft's own mapping skips
   */
  Set<String> mapInherited(Object source, Draft draft) {
    Set<String> done = new HashSet<>();
    for (ClassMap inherited : model.inherited(source.getClass(), draft.beanClass())) {
      mapExcept(done, inherited, source, draft);
      inherited.getFieldMaps().forEach(field -> done.add(field.getDestFieldName()));
    }
    return done;
  }

  private void mapExcept(Set<String> done, ClassMap classMap, Object source, Draft draft) {
    for (FieldMap field : classMap.getFieldMaps()) {
      if (!done.contains(field.getDestFieldName())) {
        readAndMap(field, source, draft);
      }
    }
  }

  /** Maps one field, and throws its failure. */
  void readAndMap(FieldMap field, Object source, Object target) {
    if (field instanceof ExcludeFieldMap) {
      return;
    }
    Object value;
    try {
      value = field.getSrcFieldValue(source);
    } catch (RuntimeException e) {
      Trail.Step step = trail.enter(field, true, null, null);
      trail.fail(step, field, e);
      trail.leave(step);
      trail.check();
      return;
    }
    map(field, source, target, value);
    trail.check();
  }

  /** Maps one field whose source value has been read. */
  void map(FieldMap field, Object source, Object target, @Nullable Object value) {
    if (trail.hasFailed()) {
      return;
    }
    Trail.Step step = trail.enter(field, true, field.getMapId(), null);
    try {
      CustomFieldMapper users = model.context().getCustomFieldMapper();
      if (users == null || !users.mapField(source, target, value, field.getClassMap(), field)) {
        Rule rule =
            model.rule(
                field,
                source.getClass(),
                BuilderUtil.unwrapDestClassFromBuilder(target),
                target instanceof Draft);
        if (!(rule instanceof Rule.Dozer)) {
          apply(rule, field, source, target, value);
        } else if (!takeOver(field, source, target, value)) {
          Internals.mapField(processor, source, target, value, field);
        }
      }
      trail.check();
    } catch (RuntimeException | Error e) {
      trail.fail(step, field, e);
    } finally {
      trail.leave(step);
    }
  }

  private void apply(
      Rule rule, FieldMap field, Object source, Object target, @Nullable Object value) {
    if (rule instanceof Rule.Fixed fixed) {
      write(field, source, target, fixed.value().get());
    } else if (rule instanceof Rule.Default fallback) {
      write(
          field,
          source,
          target,
          Optionals.unwrap(value) == null
              ? fallback.value().get()
              : values.map(source, value, fallback.target(), field, field.getMapId(), null));
    } else if (rule instanceof Rule.Wrap wrap) {
      wrap(wrap, field, source, target, Optionals.unwrap(value));
    } else if (rule instanceof Rule.Unwrap unwrap) {
      assign(
          field, source, target, ListWrapping.only(value), unwrap.target(), unwrap.mapId(), null);
    } else if (rule instanceof Rule.Typed typed) {
      Object existing = target instanceof Draft ? null : existing(field, target);
      // A getter may wrap what its setter takes plain.
      existing =
          Optionals.isOptional(Types.raw(typed.target())) ? existing : Optionals.unwrap(existing);
      assign(field, source, target, value, typed.target(), field.getMapId(), existing);
    } else if (rule instanceof Rule.Grouped group) {
      mapGroup(group, source, target);
    }
  }

  private void wrap(
      Rule.Wrap wrap, FieldMap field, Object source, Object target, @Nullable Object value) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (value != null) {
      Object root = identities.root(value, Types.raw(wrap.element()), wrap.mapId());
      elements.add(
          root != null
              ? root
              : values.map(
                  source, value, within(target, wrap.element()), field, wrap.mapId(), null));
    } else if (!field.isDestMapNull()) {
      return;
    }
    Collection<@Nullable Object> live = target instanceof Draft ? null : live(field, target);
    if (live != null) {
      live.clear();
      live.addAll(elements);
    }
    write(
        field,
        source,
        target,
        live != null ? live : Containers.of(wrap.container(), Types.raw(wrap.element()), elements));
  }

  /** The collection of a field that has only a getter, as JAXB generates them; otherwise null. */
  @SuppressWarnings("unchecked") // It gets elements of its declared type.
  private static @Nullable Collection<@Nullable Object> live(FieldMap field, Object target) {
    PropertyPath path = FieldTypes.targetPath(field, target.getClass());
    if (path == null
        || path.last().property().setter() != null
        || field.isDestFieldAccessible()
        || field.getDestFieldTheSetMethod() != null) {
      return null;
    }
    return existing(field, target) instanceof Collection<?> collection
            && !Containers.isUnmodifiable(collection)
        ? (Collection<@Nullable Object>) collection
        : null;
  }

  private void assign(
      FieldMap field,
      Object source,
      Object target,
      @Nullable Object value,
      Type type,
      @Nullable String mapId,
      @Nullable Object existing) {
    Object present = Optionals.unwrap(value);
    if (FieldTypes.isIntoSelf(field) && !(target instanceof Map<?, ?>)) {
      if (present != null) {
        flatten(present, target, mapId);
      }
    } else if (present != null || field.isDestMapNull()) {
      Object root =
          present != null && FieldTypes.hasConverter(field)
              ? identities.root(present, Types.raw(type), mapId)
              : null;
      write(
          field,
          source,
          target,
          root != null
              ? root
              : values.mapField(source, value, within(target, type), field, mapId, existing));
    }
  }

  /** Maps the fields of a value into the target object itself. */
  private void flatten(Object value, Object target, @Nullable String mapId) {
    if (target instanceof Draft draft) {
      mapExcept(
          mapInherited(value, draft),
          model.classMap(value.getClass(), draft.beanClass(), mapId),
          value,
          draft);
    } else {
      Internals.mapBean(processor, null, value, target, mapId);
    }
  }

  private void mapGroup(Rule.Grouped group, Object source, Object target) {
    Draft change = new Draft(target.getClass(), target);
    Trail.Step first = requireNonNull(trail.step());
    trail.leave(first); // Each field of the group enters the path itself.
    group.fields().forEach(field -> readAndMap(field, source, change));
    trail.enter(first.field, true, null, null);
    change.build();
  }

  /**
   * Maps a field that is Dozer's by its types, if its objects are ones that Dozer would fail on.
   */
  private boolean takeOver(FieldMap field, Object source, Object target, @Nullable Object value) {
    if (target instanceof Draft draft) {
      Slot slot =
          new Slot(
              field,
              Types.raw(within(target, path(field, draft).last().writeType())),
              field.getMapId(),
              null);
      Internals.mapField(processor, source, slot, value, slot);
      if (slot.isWritten()) {
        write(field, source, target, slot.value());
      }
      return true;
    }
    if (value == null
        || FieldTypes.hasConverter(field)
        || FieldTypes.iterates(field)
        || FieldTypes.isIntoSelf(field)
        || !isBeyondDozer(field, target, value)) {
      return false;
    }
    assign(
        field,
        source,
        target,
        value,
        FieldTypes.target(field, target.getClass()),
        field.getMapId(),
        null);
    return true;
  }

  private boolean isBeyondDozer(FieldMap field, Object target, Object value) {
    Class<?> type = value.getClass();
    if (Optionals.isOptional(type)) {
      return true;
    }
    boolean container = Containers.isContainer(type) || value instanceof Map<?, ?>;
    if (target instanceof BeanBuilder
        || field.isCopyByReference()
        || (!container && (Types.isJdk(type) || value instanceof Enum<?>))) {
      return false;
    }
    Object existing = existing(field, target);
    if (existing == null) {
      return value instanceof Map<?, ?>
          && !Types.canInstantiate(type)
          && !(field instanceof MapFieldMap);
    }
    if (model.converterClass(
            field.getClassMap(), type, Types.raw(FieldTypes.target(field, target.getClass())))
        != null) {
      return false;
    }
    if (Containers.isUnmodifiable(existing)) {
      // Dozer changes nothing for an empty source, except that it clears a set.
      return container
          && (existing instanceof Set<?> || field.isRemoveOrphans() || !Containers.isEmpty(value));
    }
    if (existing instanceof Record) {
      return true;
    }
    return BeanType.of(existing.getClass()).isImmutable()
        && ExtendedMappings.cannotFill(
            model.classMap(type, existing.getClass(), field.getMapId()), existing.getClass());
  }

  private static @Nullable Object existing(FieldMap field, Object target) {
    try {
      return field.getDestValue(target);
    } catch (RuntimeException unreadable) {
      return null; // A field needs no getter to be written.
    }
  }

  /** A type that a field declares, with the type arguments of a generic record filled in. */
  private static Type within(Object target, Type type) {
    return target instanceof Draft draft ? Types.resolve(type, draft.type()) : type;
  }

  private static PropertyPath path(FieldMap field, Draft draft) {
    return PropertyPath.of(
        draft.type(),
        field.getDestFieldName(),
        field.isDestFieldIndexed() ? field.getDestFieldIndex() : -1);
  }

  /** Writes a value under the field's options, and tells the listeners. */
  private void write(FieldMap field, Object source, Object target, @Nullable Object mapped) {
    trail.check();
    if (mapped == null
        ? !field.isDestMapNull()
        : "".equals(mapped) && !field.isDestMapEmptyString()) {
      return;
    }
    Object value = mapped instanceof String text && field.isTrimStrings() ? text.trim() : mapped;
    model
        .events()
        .on(
            new DefaultEvent(
                EventTypes.MAPPING_PRE_WRITING_DEST_VALUE,
                field.getClassMap(),
                field,
                source,
                target,
                value));
    if (target instanceof Draft draft) {
      draft.put(path(field, draft), field.getDestFieldKey(), value);
    } else {
      field.writeDestValue(target, value);
    }
    model
        .events()
        .on(
            new DefaultEvent(
                EventTypes.MAPPING_POST_WRITING_DEST_VALUE,
                field.getClassMap(),
                field,
                source,
                target,
                value));
  }
}
