package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.MappingMetadata;
import com.github.dozermapper.core.util.DozerProxyResolver;
import com.github.dozermapper.core.util.MappingValidator;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The mapper that we build or compile. Safe for any number of threads. */
public final class MappingEngine implements Mapper {
  private final Executors executors;
  private final @Nullable DozerProxyResolver proxies;
  private final RootTable creating;
  private final RootTable filling;

  /** An engine that runs every plan directly. */
  public MappingEngine(Planner planner) {
    this(planner, null);
  }

  /** An engine that has its hot plans turned into classes, if it is given a compiler. */
  public MappingEngine(Planner planner, @Nullable PlanCompiler compiler) {
    executors = new Executors(planner, compiler, new NestedMapper(this));
    proxies = planner.model().proxyResolver();
    creating = new RootTable(executors, false);
    filling = new RootTable(executors, true);
  }

  public Planner planner() {
    return executors.planner();
  }

  /** The executors of the pairs that have been mapped so far. */
  public Collection<PairExecutor> pairs() {
    return executors.pairs();
  }

  @Override
  @SuppressWarnings("unchecked") // The pair was planned for this class.
  public <T> T map(Object source, Class<T> type) {
    MappingValidator.validateMappingRequest(source, type);
    RootMapping root = creating.find(source.getClass(), type, null);
    PairExecutor pair = root == null ? null : root.directPair();
    if (pair == null) {
      return create(source, type, null, null);
    }
    try {
      return (T) pair.mapper().create(source, null, null);
    } catch (Throwable failure) {
      throw Failures.forCaller(failure, source.getClass(), type);
    }
  }

  @Override
  public <T> T map(Object source, Class<T> type, @Nullable String mapId) {
    return mapId == null ? map(source, type) : create(source, type, mapId, null);
  }

  @Override
  public void map(Object source, Object target) {
    fill(source, target, null, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    fill(source, target, mapId, null);
  }

  @Override
  public MappingMetadata getMappingMetadata() {
    return planner().metadata();
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return planner().model().context();
  }

  // Unchecked and possibly null, as in Dozer: a converter for the two classes may return anything.
  @SuppressWarnings({"unchecked", "NullAway"})
  <T> T create(Object source, Class<T> type, @Nullable String mapId, @Nullable MappingCall outer) {
    MappingValidator.validateMappingRequest(source, type);
    return (T) run(creating, source, type, null, mapId, outer);
  }

  void fill(Object source, Object target, @Nullable String mapId, @Nullable MappingCall outer) {
    MappingValidator.validateMappingRequest(source, target);
    run(filling, source, target.getClass(), target, mapId, outer);
  }

  /** Looks through any proxies to the two real classes, and runs their mapping. */
  private @Nullable Object run(
      RootTable roots,
      Object given,
      Class<?> type,
      @Nullable Object target,
      @Nullable String mapId,
      @Nullable MappingCall outer) {
    Object source = proxies == null ? given : proxies.unenhanceObject(given);
    Class<?> from = source.getClass();
    Class<?> to = type;
    try {
      Object filled = target;
      if (Proxies.isProxy(type)) {
        // Asked for proxy.getClass(), a call gives an object of the entity's class.
        filled = Proxies.entityOf(target);
        Object entity = filled == null && from == type ? Proxies.entityOf(source) : filled;
        to = entity == null ? Proxies.declaredClass(type) : entity.getClass();
      }
      if (Proxies.isProxy(from)) {
        from = Proxies.declaredClass(from);
        if (Proxies.isLoaded(source) || !planner().mapsUnloaded(from, to, mapId)) {
          source = requireNonNull(Proxies.entityOf(source));
          from = source.getClass();
        }
      }
      return roots.get(from, to, mapId).map(source, filled, outer);
    } catch (Throwable failure) {
      throw Failures.forCaller(failure, from, to);
    }
  }
}
