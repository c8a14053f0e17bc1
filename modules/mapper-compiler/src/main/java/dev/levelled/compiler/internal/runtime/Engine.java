package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.util.DozerProxyResolver;
import com.github.dozermapper.core.util.MappingValidator;
import dev.levelled.compiler.internal.dozer.DozerModel;
import org.jspecify.annotations.Nullable;

/** Takes requests: finds the root for the two classes, and runs it in a call. */
public final class Engine implements Mapper {
  /** A request for one source class, target class and map-id. */
  public interface Root {
    /** Returns the target or a signal; the given target is null if one is to be made. */
    @Nullable Object map(Object source, @Nullable Object target, Call call);
  }

  /** Makes roots. It throws if there is none, and is then asked again the next time. */
  public interface Roots {
    Root root(Class<?> source, Class<?> target, @Nullable String mapId, boolean targetExists);
  }

  /** A root, and how many beans its calls have met, so that the next one makes room at once. */
  private static final class Entrance {
    final Root root;

    // Racy on purpose: it is only a hint. It only grows, so threads soon stop writing it.
    int beans = 1;

    Entrance(Root root) {
      this.root = root;
    }

    @Nullable Object map(Object source, @Nullable Object target, Call call) {
      int known = call.size();
      if (known == 0) {
        call.expect(beans);
      }
      Object result = call.complete(root.map(source, target, call));
      int met = Math.min(call.size() - known, Identities.SCAN_LIMIT);
      if (met > beans) {
        beans = met;
      }
      return result;
    }
  }

  private final DozerModel model;
  private final @Nullable DozerProxyResolver proxies;
  private final ByClass<ByClass<ByMapId<Entrance>>> creating;
  private final ByClass<ByClass<ByMapId<Entrance>>> filling;
  private final NestedRequests nested = new NestedRequests(this);

  public Engine(DozerModel model, Roots roots) {
    this.model = model;
    proxies = model.proxyResolver();
    creating = table(roots, false);
    filling = table(roots, true);
  }

  private static ByClass<ByClass<ByMapId<Entrance>>> table(Roots roots, boolean targetExists) {
    return new ByClass<>(
        source ->
            new ByClass<>(
                target ->
                    new ByMapId<>(
                        mapId -> new Entrance(roots.root(source, target, mapId, targetExists)))));
  }

  DozerModel model() {
    return model;
  }

  Object unproxied(Object source) {
    return proxies == null ? source : proxies.unenhanceObject(source);
  }

  NestedRequests nested() {
    return nested;
  }

  @Override
  public <T> T map(Object source, Class<T> type) {
    return create(source, type, null, new Call(this));
  }

  @Override
  public <T> T map(Object source, Class<T> type, @Nullable String mapId) {
    return create(source, type, mapId, new Call(this));
  }

  @Override
  public void map(Object source, Object target) {
    fill(source, target, null, new Call(this));
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    fill(source, target, mapId, new Call(this));
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return model.context();
  }

  // Unchecked and possibly null, as in Dozer: a converter for the two classes may return anything.
  @SuppressWarnings({"unchecked", "NullAway"})
  <T> T create(Object source, Class<T> type, @Nullable String mapId, Call call) {
    MappingValidator.validateMappingRequest(source, type);
    return (T) run(creating, source, type, null, mapId, call);
  }

  void fill(Object source, Object target, @Nullable String mapId, Call call) {
    MappingValidator.validateMappingRequest(source, target);
    run(filling, source, target.getClass(), target, mapId, call);
  }

  private @Nullable Object run(
      ByClass<ByClass<ByMapId<Entrance>>> roots,
      Object given,
      Class<?> type,
      @Nullable Object target,
      @Nullable String mapId,
      Call call) {
    Object source = unproxied(given);
    int known = call.size();
    try {
      return roots.get(source.getClass()).get(type).get(mapId).map(source, target, call);
    } catch (Throwable failure) {
      call.abandon(known);
      throw call.located(failure, source.getClass(), type);
    }
  }
}
