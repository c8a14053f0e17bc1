package dev.levelled.internal;

import java.lang.invoke.MethodHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hibernate's proxies and lazy collections, looked at in the only ways that run no SQL. */
final class HibernateShapes {
  private HibernateShapes() {}

  static @Nullable Shape of(Set<Class<?>> hierarchy, Class<?> type) {
    Class<?> proxy = Hierarchy.named(hierarchy, "org.hibernate.proxy.HibernateProxy");
    Class<?> lazy = Hierarchy.named(hierarchy, "org.hibernate.collection.spi.PersistentCollection");
    try {
      if (proxy != null) {
        return new Proxy(proxy);
      }
      return lazy == null ? null : new LazyCollection(lazy, Classifier.unannotated(type));
    } catch (
        ReflectiveOperationException e) { // A Hibernate unlike 5 to 7: touching it may load it.
      return new MarkerShape(Rendering.threw(e));
    }
  }

  /** Its own fields hold constructor defaults even once it is loaded; the entity is behind it. */
  private static final class Proxy extends Container {
    private final MethodHandle initializer;
    private final MethodHandle isUninitialized;
    private final MethodHandle implementation;

    Proxy(Class<?> proxy) throws ReflectiveOperationException {
      Class<?> lazy = proxy.getMethod("getHibernateLazyInitializer").getReturnType();
      initializer = Getters.publicMethod(proxy, "getHibernateLazyInitializer", Object.class);
      isUninitialized = Getters.publicMethod(lazy, "isUninitialized", boolean.class);
      implementation = Getters.publicMethod(lazy, "getImplementation", Object.class);
    }

    private @Nullable Object entity(Object proxy) throws Throwable {
      Object lazy = (Object) initializer.invokeExact(proxy);
      return (boolean) isUninitialized.invokeExact(lazy)
          ? null
          : (Object) implementation.invokeExact(lazy);
    }

    @Override
    void render(Object proxy, Walk walk) throws Throwable {
      Object entity = entity(proxy);
      if (entity == null) {
        walk.text().append(MarkerShape.NOT_LOADED);
      } else {
        walk.value(entity);
      }
    }

    @Override
    boolean holdsLevelled(Object proxy, Search search) throws Throwable {
      Object entity = entity(proxy);
      return entity == null || search.visit(entity);
    }
  }

  /** Even {@code size()} would load it. */
  private static final class LazyCollection extends Container {
    private final MethodHandle wasInitialized;
    private final Shape loaded;

    LazyCollection(Class<?> collection, Shape loaded) throws ReflectiveOperationException {
      this.wasInitialized = Getters.publicMethod(collection, "wasInitialized", boolean.class);
      this.loaded = loaded;
    }

    @Override
    void render(Object collection, Walk walk) throws Throwable {
      if ((boolean) wasInitialized.invokeExact(collection)) {
        loaded.render(collection, walk);
      } else {
        walk.text().append(MarkerShape.NOT_LOADED);
      }
    }

    @Override
    boolean holdsLevelled(Object collection, Search search) throws Throwable {
      return !(boolean) wasInitialized.invokeExact(collection)
          || (loaded instanceof Container container && container.holdsLevelled(collection, search));
    }
  }
}
