package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.util.DozerProxyResolver;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maps a bean: to the target that it already became, into an existing one, or to a new one. */
public final class BeanStep implements Step {
  private final Executors executors;
  private final ValuePlan.Bean plan;
  private final int sourceBit;

  private final @Nullable DozerProxyResolver proxies;
  private volatile @Nullable TargetFactory factory;

  /** By the class of the existing target; empty for a proxy, and where it must be replaced. */
  private final ClassCache<Optional<PairExecutor>> fillers =
      new ClassCache<>() {
        @Override
        Optional<PairExecutor> make(Class<?> existing) {
          if (Proxies.isProxy(existing)) {
            return Optional.empty();
          }
          Planner planner = executors.planner();
          ClassPair pair =
              BeanBuilder.class.isAssignableFrom(existing)
                      && plan.at() != null
                      && plan.at().isSelf()
                  ? planner.intoUnfinished(plan)
                  : planner.into(plan, existing);
          return Optional.ofNullable(pair == null ? null : executors.pair(pair));
        }
      };

  /** By the class of the object behind a proxy. */
  private final ClassCache<BeanStep> unproxied =
      new ClassCache<>() {
        @Override
        BeanStep make(Class<?> real) {
          return new BeanStep(executors, plan.withSource(real));
        }
      };

  BeanStep(Executors executors, ValuePlan.Bean plan) {
    this.executors = executors;
    this.plan = plan;
    sourceBit = IdentityTable.classBit(plan.source());

    proxies = executors.planner().model().proxyResolver();
  }

  /** The class that an earlier target must have to serve. */
  public Class<?> reusable() {
    return plan.type();
  }

  public @Nullable String mapId() {
    return plan.mapId();
  }

  /**
   * The pair, if all this step does for an empty destination is to look for an earlier target and
   * else to call {@link BeanMapper#create}. Null also before it has made a target.
   */
  public @Nullable PairExecutor simplePair() {
    return plan.reuse() == ValuePlan.Reuse.ANY && proxies == null ? instantiated() : null;
  }

  @Nullable PairExecutor instantiated() {
    return factory instanceof TargetFactory.Instantiating simple ? simple.pair() : null;
  }

  boolean resolvesProxies() {
    return proxies != null;
  }

  @Override
  public boolean readsExisting() {
    return true;
  }

  @Override
  public Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    Object source = proxies == null ? requireNonNull(value) : proxies.unenhanceObject(value);
    BeanStep step =
        proxies == null || source.getClass() == plan.source()
            ? this
            : unproxied.get(source.getClass());
    String key = plan.mapId();
    Object known =
        plan.reuse() == ValuePlan.Reuse.ANY
            ? call.find(source, step.sourceBit, plan.type(), key)
            : null;
    if (known != null) {
      return known;
    }
    if (existing == null) {
      return step.create(source, parent, key, call);
    }
    return plan.reuse() == ValuePlan.Reuse.EXISTING && call.hasFilled(source, existing, key)
        ? existing
        : step.mapInto(source, existing, parent, key, call);
  }

  Object create(Object source, @Nullable Object parent, @Nullable String key, MappingCall call) {
    TargetFactory known = factory;
    if (known == null) {
      known = TargetFactory.of(executors, plan);
      factory = known;
    }
    return known.create(source, parent, key, call);
  }

  Object mapInto(
      Object source,
      Object existing,
      @Nullable Object parent,
      @Nullable String key,
      MappingCall call) {
    boolean closed =
        plan.at() != null
            && existing instanceof Map<?, ?>
            && executors.planner().hasAdditions()
            && Containers.isUnmodifiable(existing);
    PairExecutor pair = closed ? null : fillers.get(existing.getClass()).orElse(null);
    if (pair == null) {
      return Proxies.isProxy(existing.getClass())
          ? mapIntoProxy(source, existing, parent, key, call)
          : create(source, parent, key, call);
    }
    return pair.plan().pair().filling() == ClassPair.Filling.DRAFT
            && !(existing instanceof TargetDraft)
        ? TargetFactory.Constructing.by(pair).construct(source, existing, key, call)
        : pair.fill(source, existing, key, call);
  }

  /** The entity behind the proxy is filled, and the destination keeps its proxy. */
  @SuppressWarnings("ReferenceEquality")
  private Object mapIntoProxy(
      Object source,
      Object proxy,
      @Nullable Object parent,
      @Nullable String key,
      MappingCall call) {
    Object entity = requireNonNull(Proxies.entityOf(proxy));
    return requireNonNull(
        call.then(
            mapInto(source, entity, parent, key, call),
            result -> result == entity ? proxy : result));
  }
}
