package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/** A step whose result depends on the value alone, so that it needs no call. */
public interface PlainStep extends Step {
  /** The result is the value itself. Callers on hot paths test for this step, and skip it. */
  PlainStep SAME = value -> value;

  @Nullable Object convert(@Nullable Object value);

  @Override
  default @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    return convert(value);
  }

  @Override
  default boolean readsExisting() {
    return false;
  }
}
