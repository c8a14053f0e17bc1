package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import dev.levelled.internal.walk.Markers;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;

/** A lazy collection or map of Hibernate or EclipseLink. Even {@code size()} would load it. */
final class LazyCollectionShape extends ContainerShape {
  private final MethodHandle isLoaded;
  private final Shape loaded;

  /** {@code test} names the method of {@code lazy} that says, without SQL, whether it is loaded. */
  LazyCollectionShape(Class<?> lazy, String test, Shape loaded)
      throws ReflectiveOperationException {
    this.isLoaded = Getters.publicMethod(lazy, test, boolean.class);
    this.loaded = loaded;
  }

  @Override
  void write(Object collection, Walk walk) throws Throwable {
    if ((boolean) isLoaded.invokeExact(collection)) {
      loaded.write(collection, walk);
    } else {
      walk.writer().missing(Markers.NOT_LOADED);
    }
  }

  @Override
  boolean holdsLevelled(Object collection, Search search) throws Throwable {
    if (!(boolean) isLoaded.invokeExact(collection)) {
      return search.found(collection);
    }
    return loaded instanceof ContainerShape container
        && container.holdsLevelled(collection, search);
  }
}
