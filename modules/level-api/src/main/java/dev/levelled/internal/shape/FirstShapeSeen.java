package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.LoaderLifetimes;
import org.jspecify.annotations.Nullable;

/** Remembers the first class that one member held. Most members never hold another. */
final class FirstShapeSeen {
  private record Seen(Class<?> type, @Nullable Shape shape) {}

  private static final Seen NOTHING = new Seen(void.class, null);
  private static final Seen NOTHING_TO_KEEP = new Seen(void.class, null);

  private final Class<?> holder;
  private Seen seen = NOTHING; // Racy, which an immutable value makes harmless.

  FirstShapeSeen(Class<?> holder) {
    this.holder = holder;
  }

  /** The shape of {@code value} if it is the remembered one; otherwise null. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Shape shapeOf(@Nullable Object value) {
    Seen last = seen;
    if (value == null) {
      return null;
    }
    if (last == NOTHING) {
      remember(value.getClass());
    }
    return last.type == value.getClass() ? last.shape : null;
  }

  private void remember(Class<?> type) {
    seen = NOTHING_TO_KEEP;
    try {
      Shape shape = Shapes.of(type);
      if (LoaderLifetimes.keepsAlive(holder, type)
          && LoaderLifetimes.keepsAlive(holder, shape.companions())) {
        seen = new Seen(type, shape);
      }
    } catch (RuntimeException | LinkageError e) {
      // The walk asks again, and marks the failure in the value's place.
    }
  }
}
