package dev.levelled.compiler.internal.runtime;

import dev.levelled.mapper.internal.engine.OuterCall;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which target each source object became during one call, so that cycles end and shared sources
 * give shared targets.
 *
 * <p>Most calls meet a handful of beans, and scanning those is cheaper than hashing them. An index
 * is built only once there are more.
 */
@SuppressWarnings("ReferenceEquality") // Identity is the subject.
public abstract class Identities {
  private static final int SCAN_LIMIT = 16;
  private static final int MAX_BUCKETS = 1 << 28;
  private static final int MAX_EXPECTED = 1 << 16;

  private static class Entry {
    final Object source;
    final @Nullable String mapId;
    final @Nullable Entry older;
    @Nullable Object target;
    @Nullable Entry nextInBucket;

    Entry(Object source, @Nullable Object target, @Nullable String mapId, @Nullable Entry older) {
      this.source = source;
      this.target = target;
      this.mapId = mapId;
      this.older = older;
    }

    final boolean isOf(Object candidate, @Nullable String id) {
      return source == candidate && Objects.equals(mapId, id);
    }
  }

  /** The entry of a target that is built from its values, and so is there only at the end. */
  static final class Unfinished extends Entry {
    private @Nullable Class<?> building;

    private Unfinished(
        Object source, Class<?> building, @Nullable String mapId, @Nullable Entry older) {
      super(source, null, mapId, older);
      this.building = building;
    }

    Object finish(Object built) {
      building = null;
      target = built;
      return built;
    }
  }

  private @Nullable Entry newest;
  private @Nullable Entry @Nullable [] buckets;
  private int size;

  /** The target of that type which the source became under that map-id, if there is one. */
  final @Nullable Object find(Object source, Class<?> type, @Nullable String mapId) {
    boolean indexed = buckets != null;
    for (Entry entry = first(source);
        entry != null;
        entry = indexed ? entry.nextInBucket : entry.older) {
      if (entry.isOf(source, mapId) && type.isInstance(entry.target)) {
        return entry.target;
      }
    }
    return null;
  }

  /** Records a target before it is filled, so that a cycle finds it. */
  public final void remember(Object source, Object target, @Nullable String mapId) {
    add(new Entry(source, target, mapId, newest));
  }

  /** Records that a target is about to be built. No cycle can pass through it. */
  final Unfinished begin(Object source, Class<?> type, @Nullable String mapId) {
    if (isUnfinished(source, type, mapId)) {
      throw OuterCall.cycle(type);
    }
    Unfinished entry = new Unfinished(source, type, mapId, newest);
    add(entry);
    return entry;
  }

  final boolean isUnfinished(Object source, Class<?> type, @Nullable String mapId) {
    boolean indexed = buckets != null;
    for (Entry entry = first(source);
        entry != null;
        entry = indexed ? entry.nextInBucket : entry.older) {
      if (entry.isOf(source, mapId)
          && entry instanceof Unfinished unfinished
          && unfinished.building == type) {
        return true;
      }
    }
    return false;
  }

  /** After a failure: what was begun since the table had that size will never be built. */
  final void abandon(int earlierSize) {
    Entry entry = newest;
    for (int i = size; i > earlierSize && entry != null; i--, entry = entry.older) {
      if (entry instanceof Unfinished unfinished) {
        unfinished.building = null;
      }
    }
  }

  /** The first target of the call. */
  final @Nullable Object oldestTarget() {
    Entry entry = newest;
    while (entry != null && entry.older != null) {
      entry = entry.older;
    }
    return entry == null ? null : entry.target;
  }

  /** Makes room at once for a collection's worth of entries. */
  final void expect(long more) {
    int wanted = size + (int) Math.min(more, MAX_EXPECTED);
    if (wanted > capacity()) {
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
        // The newest entry of all is the first of its bucket.
        buckets[bucket(newest.source, buckets)] = newest.nextInBucket;
      }
      newest = newest.older;
    }
  }

  private @Nullable Entry first(Object source) {
    @Nullable Entry[] index = buckets;
    return index == null ? newest : index[bucket(source, index)];
  }

  private int capacity() {
    return buckets == null
        ? SCAN_LIMIT
        : buckets.length < MAX_BUCKETS ? buckets.length / 2 : Integer.MAX_VALUE;
  }

  private void add(Entry entry) {
    newest = entry;
    @Nullable Entry[] index = buckets;
    if (++size > capacity()) {
      reindex(2 * size);
    } else if (index != null) {
      int bucket = bucket(entry.source, index);
      entry.nextInBucket = index[bucket];
      index[bucket] = entry;
    }
  }

  /** Each bucket lists its newest entry first, as the scan does, so both find the same. */
  private void reindex(int entries) {
    @Nullable Entry[] index =
        new Entry[Integer.highestOneBit(Math.min(entries, MAX_BUCKETS / 4)) * 4];
    Entry oldestFirst = null;
    for (Entry entry = newest; entry != null; entry = entry.older) {
      entry.nextInBucket = oldestFirst;
      oldestFirst = entry;
    }
    while (oldestFirst != null) {
      Entry entry = oldestFirst;
      oldestFirst = entry.nextInBucket;
      int bucket = bucket(entry.source, index);
      entry.nextInBucket = index[bucket];
      index[bucket] = entry;
    }
    buckets = index;
  }

  private static int bucket(Object source, @Nullable Entry[] index) {
    return System.identityHashCode(source) & (index.length - 1);
  }
}
