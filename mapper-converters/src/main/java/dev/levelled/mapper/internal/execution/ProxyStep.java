package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.Proxies;
import org.jspecify.annotations.Nullable;

/**
 * Maps the entity behind a lazy proxy.
 *
 * @param unloaded for a proxy that has not been loaded; null if it must be loaded to be mapped
 */
record ProxyStep(ValueDispatcher entities, @Nullable Step unloaded) implements Step {
  @Override
  public boolean readsExisting() {
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object map(
      @Nullable Object proxy,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    if (unloaded != null && !Proxies.isLoaded(requireNonNull(proxy))) {
      return unloaded.map(proxy, existing, parent, call);
    }
    Object entity = Proxies.entityOf(proxy);
    // What is shared is the very object that the source holds.
    return call.then(
        entities.stepFor(entity).map(entity, existing, parent, call),
        result -> result == entity ? proxy : result);
  }
}
