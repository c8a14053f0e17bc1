package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.LoaderLifetimes;
import dev.levelled.internal.introspection.StandInLoaders;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers each class's shape, without keeping any class loader alive. */
final class Shapes {
  private static volatile Cache cache = new Cache(0);

  /**
   * A class holds its entry strongly, and every shape leads back to this library. So a class that
   * may outlive the library, as the JDK's classes outlive an application, gets a weak reference.
   */
  private static final class Cache extends ClassValue<Object> {
    final int generation;

    /** Keeps those weakly held shapes for as long as the library lives. */
    private final Map<Class<?>, Shape> ofLongerLivedClasses = new ConcurrentHashMap<>();

    Cache(int generation) {
      this.generation = generation;
    }

    @Override
    protected Object computeValue(Class<?> type) {
      Shape shape = Classifier.shapeOf(type);
      if (LoaderLifetimes.keepsAlive(type, Shapes.class)) {
        return shape;
      } else if (LoaderLifetimes.keepsAlive(Shapes.class, type)) {
        ofLongerLivedClasses.put(type, shape);
      } else if (shape.isLevelled() && LoaderLifetimes.linksTo(type, LevelOfDetail.class)) {
        return shape; // The loaders form no tree, as in OSGi, but the class depends on the library.
      }
      return new WeakReference<>(shape);
    }
  }

  private Shapes() {}

  /** The first look-up of a call. It forgets every shape if a loader has brought stand-ins. */
  static Shape ofRoot(Class<?> type) {
    int generation = StandInLoaders.generation();
    if (cache.generation != generation) {
      cache = new Cache(generation);
    }
    return of(type);
  }

  static Shape of(Class<?> type) {
    Object entry = cache.get(type);
    if (entry instanceof Shape shape) {
      return shape;
    }
    Object shape = ((WeakReference<?>) entry).get();
    return shape != null ? (Shape) shape : renew(type);
  }

  /** A shape that nothing could safely keep has been collected. The next look-up caches anew. */
  private static Shape renew(Class<?> type) {
    cache.remove(type);
    return Classifier.shapeOf(type);
  }
}
