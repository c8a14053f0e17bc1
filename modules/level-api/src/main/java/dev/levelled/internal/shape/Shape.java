package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** How the instances of one class print. Shared by all threads. */
abstract class Shape {
  /** Writes {@code value}. If this throws, what it wrote is replaced with a marker. */
  abstract void write(Object value, Walk walk) throws Throwable;

  /** Whether the class itself asks for levelled printing. */
  boolean isLevelled() {
    return false;
  }

  /** The view of its members that {@link #write} would use, if it writes nothing else. */
  @Nullable MemberView soleView(Walk walk) {
    return null;
  }

  /** This shape without any hand-written {@code toString(LevelOfDetail)}. */
  Shape byAnnotations() {
    return this;
  }

  /**
   * The text from which a secret's last characters or token are taken. Null for a value with parts,
   * which may be secrets of their own.
   */
  @Nullable CharSequence secretText(Object value, Walk walk) throws Throwable {
    return null;
  }
}
