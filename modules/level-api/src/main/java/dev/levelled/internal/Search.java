package dev.levelled.internal;

import dev.levelled.internal.options.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a levelled object along the routes that rendering walks. A value without one is printed
 * whole by the back end, which costs more than this search; in doubt the answer is yes, since
 * rendering is bounded and masks.
 */
final class Search {
  private static final int MAX_VALUES = 1 << 22;

  private final Path path = new Path();
  private int remaining;

  static boolean finds(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return false;
    }
    try {
      Shape shape = Shapes.of(value.getClass());
      return shape instanceof Container container
          ? Walk.ofThisThread().search().from(value, container)
          : shape.isLevelled();
    } catch (Throwable failure) {
      return true;
    }
  }

  private boolean from(Object root, Container shape) throws Throwable {
    if (path.depth() > 0) { // An iterator is logging.
      return new Search().from(root, shape);
    }
    remaining = MAX_VALUES;
    try {
      return inside(root, shape);
    } finally {
      path.popTo(0);
    }
  }

  /** Whether one part of a container is or holds a levelled object. */
  boolean visit(@Nullable Object value) throws Throwable {
    if (--remaining < 0) {
      return true;
    }
    if (value == null || value instanceof String) {
      return false;
    }
    Shape shape = Shapes.of(value.getClass());
    return shape instanceof Container container ? inside(value, container) : shape.isLevelled();
  }

  private boolean inside(Object value, Container shape) throws Throwable {
    if (path.contains(value)) {
      return false;
    }
    if (path.depth() == Limits.MAX_DEPTH) {
      return true;
    }
    path.push(value);
    boolean found = shape.holdsLevelled(value, this);
    path.pop();
    return found;
  }
}
