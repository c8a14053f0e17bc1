package dev.levelled.internal;

import java.lang.ref.WeakReference;

/** Remembers each class's shape, without keeping any class loader alive. */
final class Shapes {
  /**
   * A class holds its entry strongly, and a shape leads to its own class loader. So a class that
   * may outlive the shape's loader, as the JDK's outlive an application, gets a weak reference
   * instead.
   */
  private static final ClassValue<Object> CACHE =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
          Shape shape = Classifier.shapeOf(type);
          return keepsAlive(type, Shapes.class)
                  && shape.companions().allMatch(c -> keepsAlive(type, c))
              ? shape
              : new WeakReference<>(shape);
        }
      };

  private Shapes() {}

  static Shape of(Class<?> type) {
    Object entry = CACHE.get(type);
    if (entry instanceof Shape shape) {
      return shape;
    }
    Object shape = ((WeakReference<?>) entry).get();
    return shape != null ? (Shape) shape : renew(type);
  }

  private static Shape renew(Class<?> type) {
    CACHE.remove(type);
    return Classifier.shapeOf(type);
  }

  /** Whether {@code type} keeps the loader of {@code other} alive in any case. */
  private static boolean keepsAlive(Class<?> type, Class<?> other) {
    for (ClassLoader each = type.getClassLoader(); each != null; each = each.getParent()) {
      if (each.equals(other.getClassLoader())) {
        return true;
      }
    }
    return false;
  }
}
