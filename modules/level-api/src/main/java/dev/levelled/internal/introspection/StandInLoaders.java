package dev.levelled.internal.introspection;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The class loaders in which a stand-in may be. It can be below both this library and the class
 * that it describes, as in a container or under Boot's DevTools, and it must hold on every thread.
 * So every loader that comes into sight is remembered, weakly.
 */
public final class StandInLoaders {
  /**
   * What is known of a loader.
   *
   * @param order higher for a loader that was seen later, and for a child than for its parent
   * @param described the classes for which it lists stand-ins
   */
  private record Known(int order, Set<String> described) {}

  private static final Map<ClassLoader, Known> KNOWN = new WeakHashMap<>(); // Guarded by itself.
  private static final AtomicInteger ORDER = new AtomicInteger();
  private static final AtomicInteger GENERATION = new AtomicInteger();

  /** The last few context loaders, so that a call takes no lock. A race costs only a look-up. */
  private static final @Nullable WeakReference<?>[] RECENT = new WeakReference<?>[16];

  private static int nextRecent;

  private StandInLoaders() {}

  /**
   * Takes note of this thread's context loader, and returns a number that changes whenever a loader
   * has brought stand-ins. What was decided about classes before that may be out of date.
   */
  @SuppressWarnings("ReferenceEquality")
  public static int generation() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context != null && !isRecent(context)) {
      notice(context);
      RECENT[Math.floorMod(nextRecent++, RECENT.length)] = new WeakReference<>(context);
    }
    return GENERATION.get();
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isRecent(ClassLoader loader) {
    for (WeakReference<?> recent : RECENT) {
      if (recent != null && recent.get() == loader) {
        return true;
      }
    }
    return false;
  }

  /** The loaders to ask about {@code type}, newest first, with the classes that each lists. */
  static Map<ClassLoader, Set<String>> candidatesFor(Class<?> type) {
    Set<ClassLoader> candidates = new HashSet<>(inUse());
    synchronized (KNOWN) {
      for (Map.Entry<ClassLoader, Known> known : KNOWN.entrySet()) {
        if (!known.getValue().described.isEmpty()) {
          candidates.add(known.getKey());
        }
      }
    }
    Map<Integer, ClassLoader> newestFirst = new TreeMap<>(Collections.reverseOrder());
    for (ClassLoader loader : candidates) {
      if (LoaderLifetimes.descendsFrom(loader, type.getClassLoader())) {
        newestFirst.put(notice(loader).order, loader);
      }
    }
    // These may see the class without being below its loader.
    for (ClassLoader loader :
        Arrays.asList(
            type.getClassLoader(),
            StandInLoaders.class.getClassLoader(),
            Thread.currentThread().getContextClassLoader())) {
      if (loader != null) {
        newestFirst.put(notice(loader).order, loader);
      }
    }
    Map<ClassLoader, Set<String>> described = new LinkedHashMap<>();
    for (ClassLoader loader : newestFirst.values()) {
      described.put(loader, notice(loader).described);
    }
    return described;
  }

  /** The loaders of the code that is calling, and the context loaders of all threads. */
  private static List<ClassLoader> inUse() {
    List<ClassLoader> loaders = new ArrayList<>();
    try {
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
          .forEach(
              new Consumer<>() { // A lambda would add to the time of the first rendering.
                @Override
                public void accept(StackWalker.StackFrame frame) {
                  loaders.add(frame.getDeclaringClass().getClassLoader());
                }
              });
      ThreadGroup root = Thread.currentThread().getThreadGroup();
      while (root.getParent() != null) {
        root = root.getParent();
      }
      Thread[] threads = new Thread[2 * root.activeCount() + 1];
      for (int i = root.enumerate(threads) - 1; i >= 0; i--) {
        loaders.add(threads[i].getContextClassLoader());
      }
    } catch (SecurityException e) {
      // The loaders found so far must do.
    }
    loaders.removeAll(Collections.singleton(null));
    return loaders;
  }

  /** Loaders are read outside the lock, since they run code and take locks of their own. */
  private static Known notice(ClassLoader loader) {
    Known known = known(loader);
    if (known != null) {
      return known;
    }
    ClassLoader parent = loader.getParent();
    if (parent != null && !parent.equals(ClassLoader.getPlatformClassLoader())) {
      notice(parent);
    }
    Set<String> described = describedBy(loader);
    boolean bringsStandIns = ORDER.get() > 0 && definesStandIn(loader, described);
    known = new Known(ORDER.incrementAndGet(), described);
    synchronized (KNOWN) {
      KNOWN.put(loader, known);
    }
    if (bringsStandIns) {
      GENERATION.incrementAndGet();
    }
    return known;
  }

  private static @Nullable Known known(ClassLoader loader) {
    synchronized (KNOWN) {
      return KNOWN.get(loader);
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
          if (definer != null && known(definer) == null) {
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
