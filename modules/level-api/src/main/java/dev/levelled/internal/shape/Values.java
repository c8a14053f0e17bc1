package dev.levelled.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.walk.RootWriter;
import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Writes any value through the shape of its class. What it throws becomes a marker. */
public final class Values {
  /** Writes a root as any other value. */
  public static final RootWriter AS_USUAL = new Root(false);

  /** Writes a root as its annotations describe it, past any hand-written method. */
  public static final RootWriter BY_ANNOTATIONS = new Root(true);

  /** Writes the object whose replaced {@code toString()} was called. */
  public static final RootWriter REPLACED = Values::writeReplaced;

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

  /**
   * A subclass that was left alone may call {@code super.toString()} of a data class. It then gets
   * the text of that class, since its own shape would only call it again.
   */
  private static void writeReplaced(@Nullable Object self, Walk walk) throws Throwable {
    Shapes.refresh();
    Class<?> type = requireNonNull(self).getClass();
    Shape shape = Shapes.of(type);
    while (shape == PlainShape.INSTANCE && type.getSuperclass() != null) {
      type = type.getSuperclass();
      shape = Shapes.of(type);
    }
    if (type == self.getClass() || shape == PlainShape.INSTANCE) {
      AS_USUAL.write(self, walk);
    } else if (walk.path().endsWith(self)) {
      writeEntered(self, shape, walk);
    } else {
      write(self, shape, walk);
    }
  }

  /** Writes the value that the walk entered last, to call a method of it, which is no cycle. */
  static void writeEntered(Object value, Shape shape, Walk walk) {
    walk.leave();
    try {
      write(value, shape, walk);
    } finally {
      walk.path().push(value);
    }
  }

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
