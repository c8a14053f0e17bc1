package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Companions;
import dev.levelled.internal.walk.RootWriter;
import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** The ways to write the value that a rendering is about. */
public enum Roots implements RootWriter {
  /** As any other value. */
  AS_USUAL,
  /** As its annotations describe it, past any hand-written method. */
  BY_ANNOTATIONS,
  /** As the object whose replaced {@code toString()} was called. */
  REPLACED;

  @Override
  public void write(@Nullable Object value, Walk walk) throws Throwable {
    if (value == null) {
      walk.writer().nullValue();
      return;
    }
    Shape shape = Shapes.ofRoot(value.getClass());
    if (walk.wasStartedBy(value) && shape.byAnnotations() != shape) {
      // A method that passes its own object on wants the annotations' text, and not a cycle.
      writeAgain(value, shape.byAnnotations(), walk);
    } else if (this == REPLACED && !shape.isLevelled()) {
      writeAsAncestor(value, shape, walk);
    } else {
      (this == BY_ANNOTATIONS ? shape.byAnnotations() : shape).write(value, walk);
    }
  }

  /**
   * A subclass that was left alone may call {@code super.toString()} of a data class. It then gets
   * the text of that class, since its own shape would only call it again.
   */
  private static void writeAsAncestor(Object self, Shape own, Walk walk) throws Throwable {
    Class<?> ancestor = self.getClass();
    while (ancestor != null && !LevelledTypes.isLevelled(ancestor)) {
      ancestor = ancestor.getSuperclass();
    }
    if (ancestor == null) {
      writeWithoutAnnotations(self.getClass(), walk);
    } else if (own instanceof ProxyShape) {
      own.write(self, walk);
    } else if (walk.path().endsWith(self)) {
      writeAgain(self, Shapes.of(ancestor), walk);
    } else {
      Shapes.of(ancestor).write(self, walk);
    }
  }

  /** Writes the object that the walk has entered to call a method of it, which is no cycle. */
  private static void writeAgain(Object value, Shape shape, Walk walk) {
    walk.leave();
    try {
      Values.write(value, shape, walk);
    } finally {
      walk.path().push(value);
    }
  }

  /** The processor saw annotations on {@code type}. They are gone, so no field is safe to show. */
  private static void writeWithoutAnnotations(Class<?> type, Walk walk) {
    Companions.noRenderer(
        type,
        "Its toString() was replaced, but its annotations, its stand-in or its $$Levelled class are"
            + " gone. If the jar is shrunk, as by ProGuard or maven-shade's minimizeJar, keep them;"
            + " or else rebuild from clean.");
    walk.writer().append(ClassNames.nested(type) + "(" + Companions.NO_RENDERER + ")");
  }
}
