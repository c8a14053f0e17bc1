package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.MappedFieldsTracker;
import dev.levelled.compiler.internal.dozer.DozerModel;
import org.jspecify.annotations.Nullable;

/** Lets Dozer read and write a call's identity table in place of its own. */
final class SharedIdentities extends MappedFieldsTracker {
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
