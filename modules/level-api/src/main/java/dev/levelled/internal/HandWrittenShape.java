package dev.levelled.internal;

import dev.levelled.LevelledToString;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class that writes {@code toString(LevelOfDetail)} itself. Its result counts as one value. */
final class HandWrittenShape extends Shape {
  private final @Nullable Shape annotated;

  /** {@code annotated} is how the class would print without the method, if it has annotations. */
  HandWrittenShape(@Nullable Shape annotated) {
    this.annotated = annotated;
  }

  static boolean hasAnnotations(Object value) {
    return Shapes.of(value.getClass()) instanceof HandWrittenShape shape && shape.annotated != null;
  }

  @Override
  void render(Object value, Walk walk) {
    walk.string(walk.handWrittenText((LevelledToString) value));
  }

  @Override
  Stream<Class<?>> companions() {
    return annotated == null ? Stream.empty() : annotated.companions();
  }

  @Override
  boolean isLevelled() {
    return true;
  }

  @Override
  Shape byAnnotations() {
    return annotated == null ? this : annotated;
  }
}
