package dev.levelled.log4j.internal.slf4j;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import org.apache.logging.log4j.MarkerManager;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** A Log4j marker, whose parents SLF4J calls references. */
@SuppressWarnings("deprecation") // SLF4J discourages references, but applications have them.
record Log4jMarker(org.apache.logging.log4j.Marker delegate) implements Marker {
  @Override
  public String getName() {
    return delegate.getName();
  }

  @Override
  public void add(@Nullable Marker reference) {
    delegate.addParents(Log4jMarkers.INSTANCE.adopt(given(reference)).delegate());
  }

  @Override
  public boolean remove(@Nullable Marker reference) {
    return reference != null && delegate.remove(MarkerManager.getMarker(reference.getName()));
  }

  @Override
  public boolean hasChildren() {
    return hasReferences();
  }

  @Override
  public boolean hasReferences() {
    return delegate.hasParents();
  }

  @Override
  public Iterator<Marker> iterator() {
    org.apache.logging.log4j.Marker[] parents = delegate.getParents();
    return parents == null
        ? Collections.emptyIterator()
        : Arrays.stream(parents)
            .<Marker>map(parent -> Log4jMarkers.INSTANCE.getMarker(parent.getName()))
            .iterator();
  }

  @Override
  public boolean contains(@Nullable Marker other) {
    return contains(given(other).getName());
  }

  @Override
  public boolean contains(@Nullable String name) {
    return name != null && delegate.isInstanceOf(name);
  }

  @Override
  public String toString() {
    return delegate.toString();
  }

  private static Marker given(@Nullable Marker marker) {
    if (marker == null) {
      throw new IllegalArgumentException("The other marker is null"); // As SLF4J specifies.
    }
    return marker;
  }
}
