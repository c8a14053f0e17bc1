package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maps a bean: to the target that it already became, into an existing one, or to a new one. */
public final class BeanStep implements Step {
  private final Executors executors;
  private final ValuePlan.Bean plan;
  private final int sourceBit;
  private volatile @Nullable TargetFactory factory;

  /** By the class of the existing target; empty for a proxy, and where it must be replaced. */
  private final ClassCache<Optional<PairExecutor>> fillers =
      new ClassCache<>() {
        @Override
        Optional<PairExecutor> make(Class<?> existing) {
          return Optional.ofNullable(pairInto(existing)).map(executors::pair);
        }
      };

  BeanStep(Executors executors, ValuePlan.Bean plan) {
    this.executors = executors;
    this.plan = plan;
    sourceBit = IdentityTable.classBit(plan.source());
  }

  public ValuePlan.Bean plan() {
    return plan;
  }

  /**
   * The pair whose {@link BeanMapper#create} makes this step's new targets. Null if they are made
   * in another way, or none has been made yet.
   */
  public @Nullable PairExecutor creatingPair() {
    return factory instanceof TargetFactory.Instantiating simple ? simple.pair() : null;
  }

  @Override
  public Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    Object source = requireNonNull(value);
    String mapId = plan.mapId();
    Object known =
        plan.reuse() == ValuePlan.Reuse.ANY
            ? call.find(source, sourceBit, plan.type(), mapId)
            : null;
    if (known != null) {
      return known;
    }
    if (existing == null) {
      return create(source, parent, mapId, call);
    }
    return plan.reuse() == ValuePlan.Reuse.EXISTING && call.hasFilled(source, existing, mapId)
        ? existing
        : mapInto(source, existing, parent, mapId, call);
  }

  /** Makes a new target, which the call remembers under that map-id. */
  Object create(Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call) {
    TargetFactory known = factory;
    if (known == null) {
      known = TargetFactory.of(executors, plan);
      factory = known;
    }
    return known.create(source, parent, mapId, call);
  }

  /** Fills the existing target or, if that cannot be changed, makes one to replace it. */
  @SuppressWarnings("ReferenceEquality")
  Object mapInto(
      Object source,
      Object existing,
      @Nullable Object parent,
      @Nullable String mapId,
      MappingCall call) {
    PairExecutor pair =
        isReplacedMap(existing) ? null : fillers.get(existing.getClass()).orElse(null);
    if (pair != null) {
      boolean immutable =
          pair.plan().pair().filling() == ClassPair.Filling.DRAFT
              && !(existing instanceof TargetDraft);
      return immutable
          ? TargetFactory.Constructing.by(pair).construct(source, existing, mapId, call)
          : pair.rememberAndFill(source, existing, mapId, call);
    }
    if (!Proxies.isProxy(existing.getClass())) {
      return create(source, parent, mapId, call);
    }
    // The entity behind the proxy is filled, and the destination keeps its proxy.
    Object entity = requireNonNull(Proxies.entityOf(existing));
    return requireNonNull(
        call.then(
            mapInto(source, entity, parent, mapId, call),
            result -> result == entity ? existing : result));
  }

  private boolean isReplacedMap(Object existing) {
    return plan.at() != null
        && existing instanceof Map<?, ?>
        && executors.planner().hasAdditions()
        && Containers.isUnmodifiable(existing);
  }

  private @Nullable ClassPair pairInto(Class<?> existing) {
    if (Proxies.isProxy(existing)) {
      return null;
    }
    return BeanBuilder.class.isAssignableFrom(existing) && plan.at() != null && plan.at().isSelf()
        ? executors.planner().intoUnfinished(plan)
        : executors.planner().into(plan, existing);
  }
}
