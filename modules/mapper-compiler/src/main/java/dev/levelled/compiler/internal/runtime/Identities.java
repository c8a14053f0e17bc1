package dev.levelled.compiler.internal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which target each source object became during one call, so that cycles end and shared sources
 * give shared targets.
 *
 * <p>Most calls meet a handful of beans, and scanning those is cheaper than hashing them. An index
 * is built only once there are more.
 */
public abstract class Identities {
  private static final int SCAN_LIMIT = 16;
  private static final int MAX_BUCKETS = 1 << 28;
  private static final int MAX_EXPECTED = 1 << 16;

  private static final class Entry {
    final Object source;
    final Object target;
    final @Nullable String mapId;
    final @Nullable Entry older;
    @Nullable Entry nextInBucket;

    Entry(Object source, Object target, @Nullable String mapId, @Nullable Entry older) {
      this.source = source;
      this.target = target;
      this.mapId = mapId;
      this.older = older;
    }

    boolean fits(Class<?> type, @Nullable String id) {
      return Objects.equals(mapId, id) && type.isInstance(target);
    }
  }

  private @Nullable Entry newest;
  private @Nullable Entry @Nullable [] buckets;
  private int size;

  /** The target of that type which the source became under that map-id, if there is one. */
  final @Nullable Object find(Object source, Class<?> type, @Nullable String mapId) {
    @Nullable Entry[] index = buckets;
    if (index == null) {
      for (Entry entry = newest; entry != null; entry = entry.older) {
        if (entry.source == source && entry.fits(type, mapId)) {
          return entry.target;
        }
      }
      return null;
    }
    for (Entry entry = index[bucket(source, index)]; entry != null; entry = entry.nextInBucket) {
      if (entry.source == source && entry.fits(type, mapId)) {
        return entry.target;
      }
    }
    return null;
  }

  /** Records a target before it is filled, so that a cycle finds it. */
  public final void remember(Object source, Object target, @Nullable String mapId) {
    Entry entry = new Entry(source, target, mapId, newest);
    newest = entry;
    if (++size > SCAN_LIMIT || buckets != null) {
      index(entry);
    }
  }

  /** Makes room at once for a collection's worth of entries. */
  final void expect(long more) {
    int wanted = size + (int) Math.min(more, MAX_EXPECTED);
    if (wanted > (buckets == null ? SCAN_LIMIT : buckets.length)) {
      reindex(wanted);
    }
  }

  final int size() {
    return size;
  }

  /** Forgets everything remembered since the table had that size. */
  final void truncate(int earlierSize) {
    for (; size > earlierSize && newest != null; size--) {
      if (buckets != null) {
        unlink(newest, buckets);
      }
      newest = newest.older;
    }
  }

  private void index(Entry entry) {
    if (buckets == null || (size > buckets.length && buckets.length < MAX_BUCKETS)) {
      reindex(size);
    } else {
      link(entry, buckets);
    }
  }

  private void reindex(int entries) {
    @Nullable Entry[] index =
        new Entry[Integer.highestOneBit(Math.min(entries, MAX_BUCKETS / 4)) * 4];
    for (Entry entry = newest; entry != null; entry = entry.older) {
      link(entry, index);
    }
    buckets = index;
  }

  private static void link(Entry entry, @Nullable Entry[] index) {
    int bucket = bucket(entry.source, index);
    entry.nextInBucket = index[bucket];
    index[bucket] = entry;
  }

  @SuppressWarnings("ReferenceEquality") // Entries are nodes, not values.
  private static void unlink(Entry entry, @Nullable Entry[] index) {
    int bucket = bucket(entry.source, index);
    if (index[bucket] == entry) {
      index[bucket] = entry.nextInBucket;
      return;
    }
    for (Entry before = index[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == entry) {
        before.nextInBucket = entry.nextInBucket;
        return;
      }
    }
  }

  private static int bucket(Object source, @Nullable Entry[] index) {
    return System.identityHashCode(source) & (index.length - 1);
  }
}
