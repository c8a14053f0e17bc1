package dev.levelled.internal.shape;

import dev.levelled.internal.walk.RootWriter;
import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Writes any value through the shape of its class. What it throws becomes a marker. */
public final class Values {
  /** Writes a root as any other value. */
  public static final RootWriter AS_USUAL = new Root(false);

  /** Writes a root as its annotations describe it, past any hand-written method. */
  public static final RootWriter BY_ANNOTATIONS = new Root(true);

  private record Root(boolean byAnnotations) implements RootWriter {
    @Override
    public void write(@Nullable Object value, Walk walk) throws Throwable {
      if (value == null) {
        walk.writer().nullValue();
        return;
      }
      Shapes.refresh();
      Shape shape = Shapes.of(value.getClass());
      if (shape instanceof HandWrittenShape handWritten && walk.wasStartedBy(value)) {
        handWritten.writeForItself(value, walk);
      } else {
        (byAnnotations ? shape.byAnnotations() : shape).write(value, walk);
      }
    }
  }

  private Values() {}

  static void write(@Nullable Object value, Walk walk) {
    if (value instanceof String string) {
      walk.string(string);
    } else {
      write(value, null, walk);
    }
  }

  /** The same, for a caller that may know the value's shape already. */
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
