package dev.levelled.mapper.internal.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one part of a pair's plan: a field, a group of fields, or a converter for the pair. */
public interface PartExecutor {
  /**
   * Returns {@link NoResult#SUSPENDED} if it is to be finished later; other results mean nothing.
   */
  @Nullable Object run(Object source, Object target, MappingCall call);

  /** Runs the parts from that one on, and returns as {@link #run} does. */
  static @Nullable Object runAll(
      List<? extends PartExecutor> parts,
      int first,
      Object source,
      Object target,
      MappingCall call) {
    for (int i = first; i < parts.size(); i++) {
      if (parts.get(i).run(source, target, call) == NoResult.SUSPENDED) {
        int next = i + 1;
        return call.later(none -> runAll(parts, next, source, target, call));
      }
    }
    return null;
  }
}
