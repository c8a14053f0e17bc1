package dev.levelled.mapper.internal;

import dev.levelled.mapper.internal.planning.Planner;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Lets mappers that were given nothing at all share one planner, and with it the fields that Dozer
 * has matched by name. Some applications build such a mapper for each call. Each mapper still has
 * its own metadata, warnings and compiled code.
 */
final class BarePlanners {

  /** A planner refers to its loader, so it too is held weakly, and goes with its last mapper. */
  private static final Map<ClassLoader, WeakReference<Planner>> BY_LOADER =
      Collections.synchronizedMap(new WeakHashMap<>());

  private BarePlanners() {}

  static Planner of(ClassLoader loader, Supplier<Planner> newPlanner) {
    WeakReference<Planner> known = BY_LOADER.get(loader);
    Planner planner = known == null ? null : known.get();
    if (planner == null) {
      planner = newPlanner.get();
      BY_LOADER.put(loader, new WeakReference<>(planner));
    }
    return planner;
  }
}
