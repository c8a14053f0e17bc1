package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/** A step whose result depends on the value alone, so that it needs no call. */
public interface PlainStep extends Step {

  @Nullable Object convert(@Nullable Object value);

  /** Whether the result is always the value itself. */
  default boolean isIdentity() {
    return false;
  }

  @Override
  default @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    return convert(value);
  }
}
