package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/**
 * The generated mappers that serve whole calls, by target class. This is the first place that a
 * call looks: one load finds a mapper, which compares the two classes with its own constants. A
 * pair whose place is taken goes through the {@link RootTable} instead.
 */
final class RootShortcuts {
  private static final int SLOTS = 1024;

  /** Written without a lock: a generated mapper has no state, and any that is seen will do. */
  private final @Nullable BeanMapper[] mappers = new BeanMapper[SLOTS];

  /** The new target; null if there is no shortcut for these classes. */
  @Nullable Object create(Object source, Class<?> type) {
    BeanMapper mapper = mappers[slot(type)];
    return mapper == null ? null : mapper.createIfFor(source, type);
  }

  void offer(Class<?> type, BeanMapper generated) {
    if (mappers[slot(type)] == null) {
      mappers[slot(type)] = generated;
    }
  }

  private static int slot(Class<?> type) {
    return System.identityHashCode(type) & (SLOTS - 1);
  }
}
