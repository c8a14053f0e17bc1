package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.MappingUtils;
import com.github.dozermapper.core.util.MappingValidator;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Draft;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One call of an extended mapper, with the calls that converters nest in it. Not thread-safe. */
public final class Session implements Mapper {
  private static final ThreadLocal<@Nullable Session> RUNNING = new ThreadLocal<>();

  private final Model model;
  private final Trail trail = new Trail();
  private final Identities identities;
  private final Hooked processor;
  private final TypedValues values;
  private final Fields fields;

  /**
   * The processor that Dozer gives to converters. Many keep it in a field that all threads share,
   * so a call goes to the calling thread's own session, whichever processor it comes through.
   */
  private final class Hooked extends Processor {
    Hooked(Model model, DestBeanBuilderCreator builders) {
      super(model, Session.this::onEvent, Session.this::onField, builders);
    }

    @Override
    public <T> T map(Object source, Class<T> target, @Nullable String mapId) {
      return current().map(source, target, mapId);
    }

    @Override
    public void map(Object source, Object target, @Nullable String mapId) {
      current().map(source, target, mapId);
    }

    <T> T create(Object source, Class<T> target, @Nullable String mapId) {
      return super.map(source, target, mapId);
    }

    void fill(Object source, Object target, @Nullable String mapId) {
      super.map(source, target, mapId);
    }
  }

  Session(Model model, MappedFieldsTracker table) {
    this.model = model;
    DestBeanBuilderCreator builders = new DestBeanBuilderCreator();
    processor = new Hooked(model, builders);
    values = new TypedValues(model, processor, trail);
    identities = new Identities(table, trail, values::added);
    fields = new Fields(model, processor, trail, identities, values);
    builders.addPluggedStrategies(List.of(new Construction(model, trail, identities, fields)));
    Internals.replaceTracker(processor, identities);
  }

  private Session current() {
    Session running = RUNNING.get();
    return running != null && running.model.equals(model)
        ? running
        : model.open(new MappedFieldsTracker());
  }

  @Override
  public <T> T map(Object source, Class<T> target) {
    return map(source, target, null);
  }

  @Override
  @SuppressWarnings("unchecked") // An addition returns the class that it was asked for.
  public <T> T map(Object source, Class<T> target, @Nullable String mapId) {
    MappingValidator.validateMappingRequest(source, target);
    trail.start(source.getClass(), target);
    return call(
        source,
        mapId,
        () -> {
          T added = (T) values.atStart(source, target);
          return added != null ? added : processor.create(source, target, mapId);
        });
  }

  @Override
  public void map(Object source, Object target) {
    map(source, target, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    MappingValidator.validateMappingRequest(source, target);
    trail.start(source.getClass(), target.getClass());
    call(
        source,
        mapId,
        () -> {
          refuseImmutable(source, target.getClass(), mapId);
          processor.fill(source, target, mapId);
          return target;
        });
  }

  private void refuseImmutable(Object source, Class<?> target, @Nullable String mapId) {
    if (BeanType.of(target).isImmutable()) {
      ClassMap classMap = model.classMap(source.getClass(), target, mapId);
      if (ExtendedMappings.cannotFill(classMap, target)
          && model.converterClass(classMap, source.getClass(), target) == null) {
        String name = Types.name(target);
        throw new Misfit(
            "an existing "
                + name
                + " cannot be changed. Use map(source, "
                + name
                + ".class) to get a new one.");
      }
    }
  }

  private <T extends @Nullable Object> T call(
      Object source, @Nullable String mapId, Supplier<T> work) {
    boolean nested = trail.step() != null;
    Trail.Step step = trail.enter(null, false, mapId, null);
    identities.expect(
        StringUtils.isEmpty(mapId)
            ? null
            : new Identities.Call(MappingUtils.deProxy(source, model.container()), mapId, nested));
    Session outer = RUNNING.get();
    RUNNING.set(this);
    try {
      T result = work.get();
      trail.check();
      return result;
    } catch (RuntimeException e) {
      throw trail.finish(step, e);
    } finally {
      RUNNING.set(outer);
      identities.expect(null);
      trail.leave(step);
    }
  }

  /** Maps one field of {@code source} into an object or a {@link Draft}. */
  public void mapField(FieldMap field, Object source, Object target) {
    entered(
        () -> {
          fields.readAndMap(field, source, target);
          return target;
        });
  }

  /** The same, for a field whose source value has been read. */
  public void mapField(FieldMap field, Object source, Object target, @Nullable Object value) {
    entered(
        () -> {
          fields.map(field, source, target, value);
          return target;
        });
  }

  /** Maps one value of {@code owner} by a generic type, with the options of a field. */
  public @Nullable Object mapValue(
      Object owner,
      @Nullable Object value,
      Type type,
      FieldMap field,
      @Nullable String mapId,
      @Nullable Object existing) {
    return this.<@Nullable Object>entered(
        () -> values.map(owner, value, type, field, mapId, existing));
  }

  /** Maps one element of a field's collection as Dozer does. */
  public @Nullable Object mapElement(
      FieldMap field, @Nullable Object element, Class<?> type, Object source, Object target) {
    return this.<@Nullable Object>entered(
        () -> {
          Trail.Step step = trail.enter(field, false, field.getMapId(), null);
          try {
            return Internals.mapValue(processor, source, element, type, field, target);
          } finally {
            trail.leave(step);
          }
        });
  }

  /** Maps all the fields of {@code source} into an existing object, and records the pair. */
  public void mapBean(
      @Nullable ClassMap classMap, Object source, Object target, @Nullable String mapId) {
    entered(
        () -> {
          Internals.mapBean(processor, classMap, source, target, mapId);
          return target;
        });
  }

  /** Runs part of a call that began elsewhere, so that converters' calls count as nested. */
  public <T extends @Nullable Object> T entered(Supplier<T> work) {
    return call(this, null, work);
  }

  private boolean onField(
      Object source, Object target, @Nullable Object value, ClassMap classMap, FieldMap field) {
    if (target instanceof Construction.Unfinished unfinished) {
      unfinished.map(field, value);
    } else {
      fields.map(field, source, target, value);
    }
    return true;
  }

  private void onEvent(Event event) {
    trail.check(); // Dozer may be about to write a half-mapped value.
    if (!(event.getDestinationObject() instanceof Slot)) {
      model.events().on(event);
    }
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return model.context();
  }
}
