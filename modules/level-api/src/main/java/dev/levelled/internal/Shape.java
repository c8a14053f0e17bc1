package dev.levelled.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the instances of one class print. Immutable, and shared by all threads. */
abstract class Shape {
  /** Prints {@code value}. If this throws, the walk replaces what it printed with a marker. */
  abstract void render(Object value, Walk walk) throws Throwable;

  /** Whether the class itself asks for levelled printing. */
  boolean isLevelled() {
    return false;
  }

  /** This shape without any hand-written {@code toString(LevelOfDetail)}. */
  Shape byAnnotations() {
    return this;
  }

  /** The generated classes that this shape refers to. */
  Stream<Class<?>> companions() {
    return Stream.empty();
  }

  /** The text whose tail a secret may reveal; null for a value with parts, which may be secret. */
  @Nullable CharSequence revealable(Object value, Walk walk) throws Throwable {
    return null;
  }
}
