package dev.levelled.internal.introspection;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Knows which class loaders have stand-ins.
 *
 * <p>A stand-in may be invisible both to this library and to the class that it describes: in a
 * container those two are shared, and the stand-in is in an application below them. It must still
 * mask on every thread. So each loader that comes into sight is asked once for its stand-ins, and
 * is then remembered weakly, so that an undeployed application can go.
 */
public final class StandInLoaders {
  /**
   * What a loader said when it was asked.
   *
   * @param order higher for a loader that was seen later, and for a child than for its parent
   * @param described the names of the classes for which it lists stand-ins
   */
  private record Listing(int order, Set<String> described) {}

  /** Guarded by itself. */
  private static final Map<ClassLoader, Listing> LISTINGS = new WeakHashMap<>();

  private static final AtomicInteger LOADERS_SEEN = new AtomicInteger();
  private static final AtomicInteger GENERATION = new AtomicInteger();

  /** The last few context loaders, so that a rendering takes no lock. A race costs a look-up. */
  @SuppressWarnings("unchecked")
  private static final @Nullable WeakReference<ClassLoader>[] RECENT =
      (WeakReference<ClassLoader>[]) new WeakReference<?>[16];

  private static int nextRecent;

  private StandInLoaders() {}

  /**
   * Takes note of this thread's context loader, and returns a number that changes whenever a loader
   * has brought stand-ins. What was decided about classes before that may be out of date.
   */
  public static int generation() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context != null && !isRecent(context)) {
      listingOf(context);
      RECENT[Math.floorMod(nextRecent++, RECENT.length)] = new WeakReference<>(context);
    }
    return GENERATION.get();
  }

  /**
   * This must not call {@code get()}. A concurrent collector keeps whatever that returns during its
   * cycle, so any application that logs steadily would keep all the undeployed ones alive.
   */
  private static boolean isRecent(ClassLoader loader) {
    for (WeakReference<ClassLoader> recent : RECENT) {
      if (recent != null && recent.refersTo(loader)) {
        return true;
      }
    }
    return false;
  }

  /** The loaders to ask about {@code type}, newest first, with the classes that each lists. */
  static Map<ClassLoader, Set<String>> candidatesFor(Class<?> type) {
    Set<ClassLoader> others = LoadersInUse.find();
    others.addAll(knownToHaveStandIns());
    List<@Nullable ClassLoader> candidates = new ArrayList<>();
    for (ClassLoader loader : others) {
      if (LoaderLifetimes.descendsFrom(loader, type.getClassLoader())) {
        candidates.add(loader);
      }
    }
    // These may see the class without being below its loader.
    candidates.add(type.getClassLoader());
    candidates.add(StandInLoaders.class.getClassLoader());
    candidates.add(Thread.currentThread().getContextClassLoader());

    Map<Integer, ClassLoader> newestFirst = new TreeMap<>(Collections.reverseOrder());
    for (ClassLoader loader : candidates) {
      if (loader != null) {
        newestFirst.put(listingOf(loader).order, loader);
      }
    }
    Map<ClassLoader, Set<String>> described = new LinkedHashMap<>();
    for (ClassLoader loader : newestFirst.values()) {
      described.put(loader, listingOf(loader).described);
    }
    return described;
  }

  private static List<ClassLoader> knownToHaveStandIns() {
    List<ClassLoader> loaders = new ArrayList<>();
    synchronized (LISTINGS) {
      for (Map.Entry<ClassLoader, Listing> entry : LISTINGS.entrySet()) {
        if (!entry.getValue().described.isEmpty()) {
          loaders.add(entry.getKey());
        }
      }
    }
    return loaders;
  }

  /** Asks a new loader, and first its parents. No lock is held, since loaders take their own. */
  private static Listing listingOf(ClassLoader loader) {
    Listing listing = remembered(loader);
    if (listing != null) {
      return listing;
    }
    ClassLoader parent = loader.getParent();
    if (parent != null && !parent.equals(ClassLoader.getPlatformClassLoader())) {
      listingOf(parent);
    }
    Set<String> described = describedBy(loader);
    // Before the first loader nothing was decided, so nothing can be out of date.
    boolean bringsStandIns = LOADERS_SEEN.get() > 0 && definesStandIn(loader, described);
    listing = new Listing(LOADERS_SEEN.incrementAndGet(), described);
    synchronized (LISTINGS) {
      LISTINGS.put(loader, listing);
    }
    if (bringsStandIns) {
      GENERATION.incrementAndGet();
    }
    return listing;
  }

  private static @Nullable Listing remembered(ClassLoader loader) {
    synchronized (LISTINGS) {
      return LISTINGS.get(loader);
    }
  }

  private static Set<String> describedBy(ClassLoader loader) {
    try {
      return StandInFiles.describedClasses(loader);
    } catch (IOException | RuntimeException e) { // It is still asked for each class by name.
      return Set.of();
    }
  }

  /** Whether {@code loader} has a stand-in that is not simply its parent's. */
  private static boolean definesStandIn(ClassLoader loader, Set<String> described) {
    try {
      for (String type : described) {
        for (String standIn : StandInFiles.standInsOf(type, loader)) {
          ClassLoader definer = Class.forName(standIn, false, loader).getClassLoader();
          if (definer != null && remembered(definer) == null) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
      return true;
    }
  }
}
