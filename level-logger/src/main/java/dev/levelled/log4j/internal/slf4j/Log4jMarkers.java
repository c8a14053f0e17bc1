package dev.levelled.log4j.internal.slf4j;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.logging.log4j.MarkerManager;
import org.jspecify.annotations.Nullable;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;

/** SLF4J's view of Log4j's markers, which are known by name alone and cannot be detached. */
public final class Log4jMarkers implements IMarkerFactory {
  /** The only instance, since Log4j has one set of markers. */
  public static final Log4jMarkers INSTANCE = new Log4jMarkers();

  private final ConcurrentMap<String, Log4jMarker> markers = new ConcurrentHashMap<>();

  private Log4jMarkers() {}

  static org.apache.logging.log4j.@Nullable Marker toLog4j(@Nullable Marker marker) {
    return marker == null ? null : INSTANCE.adopt(marker).delegate();
  }

  @Override
  public Marker getMarker(@Nullable String name) {
    return named(name);
  }

  private Log4jMarker named(@Nullable String name) {
    if (name == null) {
      throw new IllegalArgumentException("A marker needs a name, but it is null");
    }
    Log4jMarker known = markers.get(name);
    return known != null
        ? known
        : markers.computeIfAbsent(name, key -> new Log4jMarker(MarkerManager.getMarker(key)));
  }

  @Override
  public boolean exists(@Nullable String name) {
    return name != null && markers.containsKey(name);
  }

  @Override
  public boolean detachMarker(@Nullable String name) {
    return false;
  }

  @Override
  public Marker getDetachedMarker(String name) {
    return getMarker(name);
  }

  /** Our marker of the same name. One from another factory brings its references the first time. */
  Log4jMarker adopt(Marker marker) {
    if (marker instanceof Log4jMarker ours) {
      return ours;
    }
    Log4jMarker known = markers.get(marker.getName());
    return known != null ? known : copy(marker, new HashSet<>());
  }

  @SuppressWarnings("deprecation") // SLF4J discourages references, but applications have them.
  private Log4jMarker copy(Marker foreign, Set<String> path) {
    Log4jMarker ours = named(foreign.getName());
    path.add(foreign.getName());
    for (Iterator<Marker> references = foreign.iterator(); references.hasNext(); ) {
      Marker reference = references.next();
      if (!path.contains(reference.getName())) {
        ours.add(copy(reference, path));
      }
    }
    path.remove(foreign.getName());
    return ours;
  }
}
