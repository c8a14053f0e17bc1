package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.events.DefaultEvent;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.events.EventTypes;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.RootPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import org.jspecify.annotations.Nullable;

/** Runs the calls of {@code map} that have one source class, target class and map-id. */
final class RootMapping {
  final Class<?> source;
  final Class<?> target;
  final @Nullable String mapId;

  private final Executors executors;
  private final Step step;

  /** What listeners are told of the call's start and end; null if they are told nothing. */
  private final @Nullable ClassMap announced;

  /** The map-id under which targets are remembered, which is null for a blank one. */
  private final @Nullable String rememberedId;

  private final boolean intoJaxbElement;
  private final boolean mayBeDirect;
  private @Nullable PairExecutor directPair;

  RootMapping(
      Executors executors,
      Class<?> source,
      Class<?> target,
      @Nullable String mapId,
      boolean targetExists) {
    this.executors = executors;
    this.source = source;
    this.target = target;
    this.mapId = mapId;
    RootPlan plan = executors.planner().root(source, target, mapId, targetExists);
    // The engine has asked the proxy resolver already, so a bean's step must not ask it again.
    step =
        plan.value() instanceof ValuePlan.Bean bean
            ? new BeanStep(executors, bean)
            : executors.step(plan.value());
    announced = executors.listeners().isEmpty() ? null : plan.mapping();
    rememberedId = Destination.normalised(mapId);
    intoJaxbElement = targetExists && Types.isJaxbElement(target);
    mayBeDirect = announced == null && executors.planner().model().proxyResolver() == null;
  }

  /**
   * The pair, if a call has shown that all there is to do is its {@link BeanMapper#create}. The
   * engine then calls that directly.
   */
  @Nullable PairExecutor directPair() {
    return directPair;
  }

  /** Maps within {@code outer} if a converter has asked for it, and otherwise in a new call. */
  @Nullable Object map(Object value, @Nullable Object existing, @Nullable MappingCall outer) {
    announce(EventTypes.MAPPING_STARTED, value, existing);
    Object known =
        outer == null || existing != null
            ? null
            : outer.find(value, IdentityTable.classBit(source), target, rememberedId);
    if (known != null) {
      return known;
    }
    MappingCall call = outer != null ? outer : new MappingCall(rememberedId);
    Object result;
    if (step instanceof BeanStep bean) {
      // Dozer remembers every call's result under no map-id. We do so for the outermost call only.
      boolean keepsId = outer != null && executors.planner().hasAdditions();
      result = mapBean(bean, value, existing, keepsId ? rememberedId : null, call);
    } else {
      result = step.map(value, existing, null, call);
      if (!(step instanceof PlainStep)) {
        return result; // Dozer announces no end after a converter.
      }
    }
    announce(EventTypes.MAPPING_FINISHED, value, result);
    return result;
  }

  private Object mapBean(
      BeanStep bean,
      Object value,
      @Nullable Object existing,
      @Nullable String underId,
      MappingCall call) {
    if (existing != null) {
      Object filled = intoJaxbElement ? JaxbElements.content(existing) : existing;
      bean.mapInto(value, requireNonNull(filled, "the JAXBElement is empty"), null, underId, call);
      return existing;
    }
    Object created = bean.create(value, null, underId, call);
    PairExecutor pair = mayBeDirect && directPair == null ? bean.creatingPair() : null;
    if (pair != null) {
      directPair = pair;
    }
    return created;
  }

  private void announce(EventTypes type, Object value, @Nullable Object result) {
    if (announced == null) {
      return;
    }
    Event event = new DefaultEvent(type, announced, null, value, result, null);
    for (EventListener listener : executors.listeners()) {
      if (type == EventTypes.MAPPING_STARTED) {
        listener.onMappingStarted(event);
      } else {
        listener.onMappingFinished(event);
      }
    }
  }
}
