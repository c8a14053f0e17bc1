package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Writes any value through the shape of its class. What it throws becomes a marker. */
final class Values {
  private Values() {}

  static void write(@Nullable Object value, Walk walk) {
    if (value instanceof String string) {
      walk.string(string);
    } else {
      write(value, null, walk);
    }
  }

  /** Writes {@code value} through the shape {@code known}, or else through that of its class. */
  static void write(@Nullable Object value, @Nullable Shape known, Walk walk) {
    if (value == null) {
      walk.writer().nullValue();
      return;
    }
    int start = walk.writer().length();
    int depth = walk.path().depth();
    try {
      (known != null ? known : Shapes.of(value.getClass())).write(value, walk);
    } catch (Throwable failure) {
      walk.failed(failure, start, depth);
    }
  }
}
