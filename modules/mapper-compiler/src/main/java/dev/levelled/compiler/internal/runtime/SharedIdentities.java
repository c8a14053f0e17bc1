package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.engine.OuterCall;
import org.jspecify.annotations.Nullable;

/** Lets Dozer read and write a call's identity table in place of its own. */
final class SharedIdentities extends OuterCall {
  private final Call call;
  private final DozerModel model;

  SharedIdentities(Call call, DozerModel model) {
    this.call = call;
    this.model = model;
  }

  @Override
  public void put(Object source, Object target, @Nullable String mapId) {
    if (model.isValue(source.getClass())) {
      call.track(source);
    }
    call.remember(source, target, mapId);
  }

  @Override
  public @Nullable Object getMappedValue(Object source, Class<?> type, @Nullable String mapId) {
    return call.find(source, type, mapId);
  }

  @Override
  public boolean isUnfinished(Object source, Class<?> type, @Nullable String mapId) {
    return call.isUnfinished(source, type, mapId);
  }

  @Override
  public @Nullable Object root(Object source, Class<?> type, @Nullable String mapId) {
    return call.root(source, type, mapId);
  }

  @Override
  public Integer startTransaction() {
    return call.size();
  }

  @Override
  public void commitTransaction(Integer start) {}

  @Override
  public void rollbackTransaction(Integer start) {
    call.truncate(start);
  }
}
