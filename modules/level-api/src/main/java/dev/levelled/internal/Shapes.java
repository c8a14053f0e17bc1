package dev.levelled.internal;

import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers each class's shape, without keeping any class loader alive. */
final class Shapes {
  /** The shapes of classes that outlive this library, which would otherwise go at each GC. */
  private static final Set<Shape> KEPT = ConcurrentHashMap.newKeySet();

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
          if (Loaders.keepsAlive(type, Shapes.class) && Loaders.keepsAlive(type, shape)) {
            return shape;
          }
          if (Loaders.keepsAlive(Shapes.class, type) && Loaders.keepsAlive(Shapes.class, shape)) {
            KEPT.add(shape);
          }
          return new WeakReference<>(shape);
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
}
