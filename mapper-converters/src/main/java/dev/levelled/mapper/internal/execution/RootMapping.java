package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.events.DefaultEvent;
import com.github.dozermapper.core.events.EventTypes;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.RootPlan;
import org.jspecify.annotations.Nullable;

/** Runs the calls of {@code map} that have one source class, target class and map-id. */
final class RootMapping {
  final Class<?> source;
  final Class<?> target;
  final @Nullable String mapId;

  private final Executors executors;
  private final @Nullable ClassMap announced;
  private final @Nullable String identityKey;
  private final Step step;
  private final boolean intoJaxbElement;
  private @Nullable PairExecutor direct;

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
    identityKey = mapId == null || mapId.isBlank() ? null : mapId.intern();
    RootPlan plan = executors.planner().root(source, target, mapId, targetExists);
    announced = executors.listeners().isEmpty() ? null : plan.mapping();
    step = executors.step(plan.value());
    intoJaxbElement = targetExists && Types.isJaxbElement(target);
  }

  /**
   * The pair, once it is known that such a call only instantiates and fills its target; otherwise
   * null.
   */
  @Nullable PairExecutor direct() {
    return direct;
  }

  /** Maps within {@code outer} if a converter has asked for it, and otherwise in a new call. */
  @Nullable Object map(Object value, @Nullable Object existing, @Nullable MappingCall outer) {
    if (announced != null) {
      announce(EventTypes.MAPPING_STARTED, value, existing);
    }
    Object known =
        outer == null || existing != null
            ? null
            : outer.find(value, IdentityTable.classBit(source), target, identityKey);
    if (known != null) {
      return known;
    }
    MappingCall call = outer != null ? outer : new MappingCall(identityKey);
    if (!(step instanceof BeanStep bean)) {
      Object result = step.map(value, existing, null, call);
      if (announced != null && step instanceof PlainStep) {
        announce(
            EventTypes.MAPPING_FINISHED, value, result); // Dozer says nothing after a converter.
      }
      return result;
    }
    // Dozer remembers every call's result under no map-id. We do so for the outermost call only.
    String key = outer != null && executors.planner().hasAdditions() ? identityKey : null;
    Object result = existing;
    if (existing == null) {
      result = bean.create(value, null, key, call);
      if (direct == null && announced == null && !bean.resolvesProxies()) {
        PairExecutor instantiated = bean.instantiated();
        if (instantiated != null) {
          direct = instantiated;
        }
      }
    } else {
      Object filled = intoJaxbElement ? JaxbElements.content(existing) : existing;
      bean.mapInto(value, requireNonNull(filled, "the JAXBElement is empty"), null, key, call);
    }
    if (announced != null) {
      announce(EventTypes.MAPPING_FINISHED, value, result);
    }
    return result;
  }

  private void announce(EventTypes type, Object value, @Nullable Object result) {
    executors.listeners().announce(new DefaultEvent(type, announced, null, value, result, null));
  }
}
