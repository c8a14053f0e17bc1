package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.LoaderLifetimes;
import dev.levelled.internal.introspection.StandInLoaders;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers each class's shape, without keeping any class loader alive. */
final class Shapes {
  /** The shapes that a class keeps alive on behalf of others, which hold them weakly. */
  private static final ClassValue<Map<Class<?>, Shape>> KEPT =
      new ClassValue<>() {
        @Override
        protected Map<Class<?>, Shape> computeValue(Class<?> keeper) {
          return new ConcurrentHashMap<>();
        }
      };

  private static volatile Cache cache = new Cache(0);

  /**
   * A class holds its entry strongly, and a shape leads to this library and to companions. So a
   * class that may outlive those, as the JDK's outlive an application, gets a weak reference.
   */
  private static final class Cache extends ClassValue<Object> {
    final int generation;

    Cache(int generation) {
      this.generation = generation;
    }

    @Override
    protected Object computeValue(Class<?> type) {
      Shape shape = Classifier.shapeOf(type);
      Set<Class<?>> needed = new LinkedHashSet<>(List.of(type, Shapes.class));
      needed.addAll(shape.companions());
      if (LoaderLifetimes.keepsAlive(type, needed)) {
        return shape;
      }
      for (Class<?> keeper : needed) {
        // Where loaders form no tree, as in OSGi, a companion still links to all that it needs.
        boolean ownCompanion =
            keeper != type && Objects.equals(keeper.getClassLoader(), type.getClassLoader());
        if (LoaderLifetimes.keepsAlive(keeper, needed)
            || (ownCompanion && keeper != Shapes.class)) {
          KEPT.get(keeper).put(type, shape);
          break;
        }
      }
      return new WeakReference<>(shape);
    }
  }

  private Shapes() {}

  /** Forgets every shape if a class loader has brought stand-ins. Called before each root value. */
  static void refresh() {
    int generation = StandInLoaders.generation();
    if (cache.generation != generation) {
      cache = new Cache(generation);
    }
  }

  static Shape of(Class<?> type) {
    Object entry = cache.get(type);
    if (entry instanceof Shape shape) {
      return shape;
    }
    Object shape = ((WeakReference<?>) entry).get();
    return shape != null ? (Shape) shape : renew(type);
  }

  private static Shape renew(Class<?> type) {
    cache.remove(type);
    return Classifier.shapeOf(type);
  }
}
