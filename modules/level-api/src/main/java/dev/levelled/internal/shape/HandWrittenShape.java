package dev.levelled.internal.shape;

import dev.levelled.LevelledToString;
import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** A class that writes {@code toString(LevelOfDetail)} itself. Its result counts as one string. */
final class HandWrittenShape extends Shape {
  private final @Nullable Shape annotated;

  /** {@code annotated} is how the class would print without the method, if it has annotations. */
  HandWrittenShape(@Nullable Shape annotated) {
    this.annotated = annotated;
  }

  @Override
  void write(Object value, Walk walk) {
    walk.userMethods().writeByHand((LevelledToString) value);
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
