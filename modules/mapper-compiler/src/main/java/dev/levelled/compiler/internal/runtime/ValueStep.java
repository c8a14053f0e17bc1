package dev.levelled.compiler.internal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A step that needs nothing but the value, which is not null. */
@FunctionalInterface
interface ValueStep extends Step {
  @Nullable Object convert(Object value);

  @Override
  default @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    return convert(Objects.requireNonNull(value));
  }
}
