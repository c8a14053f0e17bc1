package dev.levelled.mapper.internal.execution;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link RootMapping} of a call in one probe, with no lock and no key object. A reader
 * that misses an entry which another thread is adding finds it under the lock.
 */
final class RootTable {
  private final Executors executors;
  private final boolean targetsExist;

  /** Open addressing, at most a quarter full. */
  private volatile @Nullable RootMapping[] slots = new RootMapping[16];

  private int size;

  RootTable(Executors executors, boolean targetsExist) {
    this.executors = executors;
    this.targetsExist = targetsExist;
  }

  /** The mapping, which is planned if this is the first such call. */
  RootMapping get(Class<?> source, Class<?> target, @Nullable String mapId) {
    RootMapping root = find(source, target, mapId);
    // Planned outside the lock, as planning may run the application's code.
    return root != null
        ? root
        : add(new RootMapping(executors, source, target, mapId, targetsExist));
  }

  /** Null before the first such call. */
  @Nullable RootMapping find(Class<?> source, Class<?> target, @Nullable String mapId) {
    @Nullable RootMapping[] table = slots;
    for (int i = hash(source, target); ; i++) {
      RootMapping root = table[i & (table.length - 1)];
      if (root == null
          || (root.source == source
              && root.target == target
              && Objects.equals(root.mapId, mapId))) {
        return root;
      }
    }
  }

  private synchronized RootMapping add(RootMapping root) {
    RootMapping raced = find(root.source, root.target, root.mapId);
    if (raced != null) {
      return raced;
    }
    @Nullable RootMapping[] table = slots;
    if (++size * 4 > table.length) {
      @Nullable RootMapping[] larger = new RootMapping[table.length * 2];
      for (RootMapping each : table) {
        if (each != null) {
          insert(larger, each);
        }
      }
      table = larger;
    }
    insert(table, root);
    slots = table;
    return root;
  }

  private static void insert(@Nullable RootMapping[] table, RootMapping root) {
    int i = hash(root.source, root.target);
    while (table[i & (table.length - 1)] != null) {
      i++;
    }
    table[i & (table.length - 1)] = root;
  }

  private static int hash(Class<?> source, Class<?> target) {
    return System.identityHashCode(source) + (System.identityHashCode(target) >>> 3);
  }
}
