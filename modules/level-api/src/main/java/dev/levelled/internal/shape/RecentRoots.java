package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A short cut from the class of a rendering's root to its views. The way through the class's shape
 * is a long chain of reads from memory, which is a tenth of the time of a small object.
 *
 * <p>Nothing else holds an entry, so it keeps no class loader alive, and may go at any garbage
 * collection. That, a race or a collision costs only the longer way.
 */
final class RecentRoots {
  private static final int SLOTS = 1024;

  private static final class Entry {
    final Class<?> type;
    final boolean isLevelled;
    final @Nullable MemberView[] views = new MemberView[MemberViews.COUNT];

    Entry(Class<?> type, boolean isLevelled) {
      this.type = type;
      this.isLevelled = isLevelled;
    }
  }

  private final @Nullable WeakReference<?>[] slots = new WeakReference<?>[SLOTS];

  /** Whether {@code type} is remembered, and itself asks for levelled printing. */
  boolean isKnownAsLevelled(Class<?> type) {
    Entry entry = entryInSlotOf(type);
    return entry != null && entry.type == type && entry.isLevelled;
  }

  /** The view that {@code walk} needs for {@code type}, if it is remembered. */
  @Nullable MemberView viewOf(Class<?> type, Walk walk) {
    Entry entry = entryInSlotOf(type);
    if (entry == null || entry.type != type) {
      return null;
    }
    MemberView view = entry.views[MemberViews.indexFor(walk)];
    return view != null && view.isFor(walk.options()) ? view : null;
  }

  /** Another class keeps its slot, or the two would take it from each other on every call. */
  void remember(Class<?> type, Shape shape, MemberView view, Walk walk) {
    Entry entry = entryInSlotOf(type);
    if (entry == null) {
      entry = new Entry(type, shape.isLevelled());
      slots[slotOf(type)] = new WeakReference<>(entry);
    }
    if (entry.type == type) {
      entry.views[MemberViews.indexFor(walk)] = view;
    }
  }

  private @Nullable Entry entryInSlotOf(Class<?> type) {
    WeakReference<?> reference = slots[slotOf(type)];
    return reference == null ? null : (Entry) reference.get();
  }

  private static int slotOf(Class<?> type) {
    return type.hashCode() & (SLOTS - 1);
  }
}
