package dev.levelled.compiler.internal.runtime;

import dev.levelled.mapper.internal.engine.OuterCall;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which target each source object became during one call, so that cycles end and shared sources
 * give shared targets.
 *
 * <p>Entries lie in one array, oldest first. Most calls meet a handful of beans, and scanning those
 * is far cheaper than giving each an identity hash code. An index is built only once there are
 * more.
 */
@SuppressWarnings("ReferenceEquality") // Identity is the subject.
public abstract class Identities {
  static final int SCAN_LIMIT = 32;

  private static final int MAX_EXPECTED = 1 << 20;
  private static final @Nullable Object[] NONE = {};

  /** Stands for a target that is built from its values, and so is there only at the end. */
  record Unfinished(Class<?> type) {}

  /** The sources in the first half, and their targets in the second. */
  private @Nullable Object[] entries = NONE;

  /** By entry; null while no entry has one. */
  private @Nullable String @Nullable [] mapIds;

  /** Open addressing by identity hash code: the number of an entry plus one, or zero if free. */
  private int @Nullable [] index;

  private int size;

  /** The target of that type which the source became under that map-id, if there is one. */
  final @Nullable Object find(Object source, Class<?> type, @Nullable String mapId) {
    return has(source)
        ? search(
            source, mapId, target -> type.isInstance(target) && !(target instanceof Unfinished))
        : null;
  }

  final boolean isUnfinished(Object source, Class<?> type, @Nullable String mapId) {
    return has(source) && search(source, mapId, new Unfinished(type)::equals) != null;
  }

  /** Records a target before it is filled, so that a cycle finds it. */
  public final void remember(Object source, Object target, @Nullable String mapId) {
    int entry = size;
    if (2 * entry == entries.length) {
      resize(Math.max(1, 2 * entry));
    }
    @Nullable Object[] all = entries;
    all[entry] = source;
    all[all.length / 2 + entry] = target;
    size = entry + 1;
    if (mapId != null || mapIds != null) {
      mapIds()[entry] = mapId;
    }
    if (index != null) {
      index[slotHolding(0, source, index)] = entry + 1;
    }
  }

  /**
   * Records many sources in one pass, with no targets yet, and returns how many. It stops at the
   * first that is known already or not of that class.
   */
  final int claim(@Nullable Object[] sources, Class<?> type, @Nullable String mapId) {
    expect(sources.length);
    int[] slots = index;
    if (slots == null) {
      return 0;
    }
    @Nullable Object[] all = entries;
    int first = size;
    int count = Math.min(sources.length, all.length / 2 - first);
    System.arraycopy(sources, 0, all, first, count);
    int mask = slots.length - 1;
    int entry = first;
    for (; entry < first + count; entry++) {
      Object source = all[entry];
      if (source == null || source.getClass() != type) {
        break;
      }
      int slot = slotFor(source, all, slots, mask);
      if (slots[slot] != 0) {
        break;
      }
      slots[slot] = entry + 1;
    }
    size = entry;
    Arrays.fill(all, targetOf(first), targetOf(size), null);
    if (mapId != null || mapIds != null) {
      Arrays.fill(mapIds(), first, size, mapId);
    }
    return size - first;
  }

  /** Gives claimed entries, from that one on, their targets. */
  final void settle(int first, @Nullable Object[] targets, int count) {
    System.arraycopy(targets, 0, entries, targetOf(first), count);
  }

  /** Records that a target is about to be built, and returns its entry. No cycle can pass it. */
  final int begin(Object source, Unfinished target, @Nullable String mapId) {
    if (isUnfinished(source, target.type(), mapId)) {
      throw OuterCall.cycle(target.type());
    }
    remember(source, target, mapId);
    return size - 1;
  }

  final Object finish(int entry, Object built) {
    entries[targetOf(entry)] = built;
    return built;
  }

  /** After a failure: what was begun since the table had that size will never be built. */
  final void abandon(int earlierSize) {
    for (int entry = earlierSize; entry < size; entry++) {
      if (entries[targetOf(entry)] instanceof Unfinished) {
        entries[targetOf(entry)] = null;
      }
    }
  }

  /** The first target of the call. */
  final @Nullable Object oldestTarget() {
    return size == 0 ? null : entries[targetOf(0)];
  }

  /** Makes room at once for that many more entries. */
  final void expect(long more) {
    int wanted = size + (int) Math.min(more, MAX_EXPECTED);
    if (2 * wanted > entries.length) {
      // With room to spare in a large table, or the next few beans would have it rebuilt.
      resize(Math.max(wanted <= SCAN_LIMIT ? wanted : wanted + wanted / 16 + SCAN_LIMIT, 2 * size));
    }
  }

  /** Makes room for the rest of a collection, judged by its first element, but with caution. */
  final void expectAsMany(int sizeBeforeFirst, int remaining) {
    expect(Math.min(size - sizeBeforeFirst, 4) * (long) remaining);
  }

  final int size() {
    return size;
  }

  /** Forgets everything remembered since the table had that size. */
  final void truncate(int earlierSize) {
    for (; size > earlierSize; size--) {
      // Freeing the newest entry's slot breaks no other entry's chain of probes.
      if (index != null) {
        index[slotHolding(size, entries[size - 1], index)] = 0;
      }
    }
  }

  /** The quick test, which nearly always says no. */
  private boolean has(Object source) {
    @Nullable Object[] all = entries;
    int[] slots = index;
    if (slots == null) {
      for (int entry = 0; entry < size; entry++) {
        if (all[entry] == source) {
          return true;
        }
      }
      return false;
    }
    return slots[slotFor(source, all, slots, slots.length - 1)] != 0;
  }

  /** The slot of the source's oldest entry, or else the free one where it belongs. */
  private static int slotFor(Object source, @Nullable Object[] all, int[] slots, int mask) {
    int slot = System.identityHashCode(source) & mask;
    while (slots[slot] != 0 && all[slots[slot] - 1] != source) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** The oldest of the source's targets under that map-id which is wanted. */
  private @Nullable Object search(
      Object source, @Nullable String mapId, Predicate<@Nullable Object> wanted) {
    int[] slots = index;
    int home = slots == null ? 0 : System.identityHashCode(source);
    for (int probe = 0; ; probe++) {
      int entry = slots == null ? probe : slots[(home + probe) & (slots.length - 1)] - 1;
      if (entry < 0 || entry == size) {
        return null;
      }
      if (entries[entry] == source
          && Objects.equals(mapIds == null ? null : mapIds[entry], mapId)
          && wanted.test(entries[targetOf(entry)])) {
        return entries[targetOf(entry)];
      }
    }
  }

  private int targetOf(int entry) {
    return entries.length / 2 + entry;
  }

  private @Nullable String[] mapIds() {
    if (mapIds == null) {
      mapIds = new String[entries.length / 2];
    }
    return mapIds;
  }

  private void resize(int capacity) {
    @Nullable Object[] larger = new Object[2 * capacity];
    if (size > 0) {
      System.arraycopy(entries, 0, larger, 0, size);
      System.arraycopy(entries, targetOf(0), larger, capacity, size);
    }
    entries = larger;
    if (mapIds != null) {
      mapIds = Arrays.copyOf(mapIds, capacity);
    }
    if (capacity > SCAN_LIMIT) {
      reindex(capacity);
    }
  }

  /** At most a third full: each collision costs a mispredicted branch. */
  private void reindex(int capacity) {
    int[] slots = new int[Integer.highestOneBit(3 * capacity) * 2];
    for (int entry = 0; entry < size; entry++) {
      slots[slotHolding(0, entries[entry], slots)] = entry + 1;
    }
    index = slots;
  }

  /** The first slot with that content on the source's chain of probes. */
  private static int slotHolding(int content, @Nullable Object source, int[] slots) {
    int mask = slots.length - 1;
    int slot = System.identityHashCode(source) & mask;
    while (slots[slot] != content) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
