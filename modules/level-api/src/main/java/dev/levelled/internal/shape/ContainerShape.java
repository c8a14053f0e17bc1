package dev.levelled.internal.shape;

/** A shape that is not levelled itself, but whose values lead to others that may be. */
abstract class ContainerShape extends Shape {
  /** Passes the parts of {@code value} to {@code search} until it finds something. */
  abstract boolean holdsLevelled(Object value, Search search) throws Throwable;
}
