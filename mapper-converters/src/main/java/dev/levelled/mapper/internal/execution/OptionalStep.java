package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.Optionals;
import org.jspecify.annotations.Nullable;

/** Maps a value into an optional. A bean that the destination's optional holds is updated. */
record OptionalStep(Class<?> optional, Step content) implements Step {
  @Override
  public boolean readsExisting() {
    return content.readsExisting();
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    return call.then(
        content.map(value, TargetDraft.ifUpdatable(Optionals.unwrap(existing)), parent, call),
        result -> Optionals.wrap(optional, result));
  }
}
