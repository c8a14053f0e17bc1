package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.BeanBuilder;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which targets the sources of one call have become, so that cycles end and shared
 * objects stay shared.
 *
 * <p>Nearly every source is met only once, so the table is built to say "not seen" cheaply. Each
 * class has a bit, its {@link #classBit}, and a source is new if its class's bit has not been set.
 * Otherwise up to 32 entries are scanned, which is quicker than giving an object its identity hash
 * code. Only a larger table gets a hash index.
 *
 * <p>A source can become one target for each map-id. The parameter {@code key} is that map-id,
 * which must be interned, or null.
 */
@SuppressWarnings("ReferenceEquality")
public class IdentityTable {
  private static final int FIRST_CAPACITY = 8;
  private static final int MOST_SCANNED = 32;

  /** Bits are handed out in turn, so that classes which are met together have different ones. */
  private static final ClassValue<Integer> BITS =
      new ClassValue<>() {
        private final AtomicInteger classes = new AtomicInteger();

        @Override
        protected Integer computeValue(Class<?> type) {
          return 1 << classes.getAndIncrement();
        }
      };

  /** Each source, followed by its target or by null while it has none. */
  private @Nullable Object[] entries = new Object[2 * FIRST_CAPACITY];

  private int size;
  private int classBits;
  private @Nullable Overflow overflow;

  /** The map-ids and the hash index, which most calls never need and so never allocate. */
  private static final class Overflow {
    /** By entry; an entry beyond the end has no key. */
    @Nullable String[] keys = {};

    /** Open addressing by the source's hash code; holds an entry's number plus one. */
    int[] index = {};

    /** How many of the entries are in the index, which is brought up to date when it is needed. */
    int indexed;
  }

  IdentityTable() {}

  public static int classBit(Class<?> type) {
    return BITS.get(type);
  }

  /** Records a target, before its fields are mapped. */
  public final void remember(Object source, int bit, Object target, @Nullable String key) {
    int at = 2 * size;
    if (at == entries.length) {
      expect(1);
    }
    @Nullable Object[] all = entries;
    all[at] = source;
    all[at + 1] = target;
    classBits |= bit;
    size++;
    if (key != null) {
      setKeys(size - 1, key);
    }
  }

  /** Gives the key to the entries from that one on. */
  private void setKeys(int first, String key) {
    Overflow more = overflow();
    if (size > more.keys.length) {
      more.keys = Arrays.copyOf(more.keys, entries.length / 2);
    }
    Arrays.fill(more.keys, first, size, key);
  }

  /** Makes room for that many more entries at once. */
  public final void expect(int more) {
    if (2L * (size + more) > entries.length) {
      entries = Arrays.copyOf(entries, 2 * Math.max(size + more + FIRST_CAPACITY, 2 * size));
    }
  }

  /**
   * Makes an entry for each of a list's elements in one pass, which is much quicker than a {@link
   * #find} and a {@link #remember} for each. It stops at the first element that is null, of another
   * class or already known, and returns how many entries it has made.
   *
   * <p>The entries have no targets until the caller gives each one with {@link #setTarget}. That is
   * safe only for beans of plain values, since mapping one of those never looks up another.
   */
  @SuppressWarnings(
      "NonApiType") // The exact class lets the JIT compiler inline the list's methods.
  public final int reserve(ArrayList<?> sources, Class<?> type, int bit, @Nullable String key) {
    int count = sources.size();
    // The others are compared with the first, which is cheaper than with a Class object.
    Object sample = count == 0 ? null : sources.get(0);
    if (sample == null || sample.getClass() != type) {
      return 0;
    }
    expect(count);
    int first = size;
    size =
        first + count <= MOST_SCANNED
            ? reserveByScan(sources, count, sample, (classBits & bit) == 0 ? first : 0)
            : reserveByIndex(sources, count, sample);
    classBits |= bit;
    if (key != null) {
      setKeys(first, key);
    }
    return size - first;
  }

  @SuppressWarnings("NonApiType")
  private int reserveByScan(ArrayList<?> sources, int count, Object sample, int firstOfClass) {
    @Nullable Object[] all = entries;
    int first = size;
    for (int entry = first; entry < first + count; entry++) {
      Object source = sources.get(entry - first);
      if (source == null
          || source.getClass() != sample.getClass()
          || scan(all, firstOfClass, entry, source)) {
        return entry;
      }
      all[2 * entry] = source;
    }
    return first + count;
  }

  @SuppressWarnings("NonApiType")
  private int reserveByIndex(ArrayList<?> sources, int count, Object sample) {
    @Nullable Object[] all = entries;
    int[] index = updatedIndex();
    int first = size;
    int entry = first;
    for (; entry < first + count; entry++) {
      Object source = sources.get(entry - first);
      if (source == null || source.getClass() != sample.getClass()) {
        break;
      }
      int slot = slotOf(source, all, index);
      if (index[slot] != 0) {
        break;
      }
      index[slot] = entry + 1;
      all[2 * entry] = source;
    }
    overflow().indexed = entry;
    return entry;
  }

  /** The earliest finished target of that class that the source has become under the key. */
  public final @Nullable Object find(Object source, int bit, Class<?> type, @Nullable String key) {
    return holds(source, bit) ? finished(source, type, key) : null;
  }

  private @Nullable Object finished(Object source, Class<?> type, @Nullable String key) {
    return search(source, key, target -> isFinished(target, type));
  }

  private static boolean isFinished(Object target, Class<?> type) {
    return type.isInstance(target) && !(target instanceof BeanBuilder);
  }

  /** Whether the source has been, or is being, mapped into this very target. */
  final boolean hasFilled(Object source, Object target, @Nullable String key) {
    return holds(source, classBit(source.getClass()))
        && search(source, key, each -> each == target) != null;
  }

  /** Whether an object of that class is being constructed from the source. */
  final boolean isConstructing(Object source, Class<?> type, @Nullable String key) {
    return holds(source, classBit(source.getClass()))
        && search(
                source, key, each -> each instanceof TargetDraft draft && draft.beanClass() == type)
            != null;
  }

  /** The target of the call's own source, if this is that source and the target fits. */
  final @Nullable Object first(Object source, Class<?> type) {
    Object target = entries[1];
    return entries[0] == source && target != null && isFinished(target, type) ? target : null;
  }

  /** The number of entries, which is also the number that the next one gets. */
  public final int size() {
    return size;
  }

  /** Gives an entry its target, or null if it could not be made, and returns the entry's source. */
  @SuppressWarnings("NullAway") // An entry has a source.
  public final Object setTarget(int entry, @Nullable Object target) {
    @Nullable Object[] all = entries;
    all[2 * entry + 1] = target;
    return all[2 * entry];
  }

  /** Forgets the entries from that one on. */
  final void forgetFrom(int first) {
    Overflow more = overflow;
    if (more != null) {
      int keyed = more.keys.length;
      Arrays.fill(more.keys, Math.min(first, keyed), Math.min(size, keyed), null);
      // Freeing the newest entry's slot breaks no other entry's chain of probes.
      for (; more.indexed > first; more.indexed--) {
        more.index[slotHolding(more.indexed, entries[2 * more.indexed - 2], more.index)] = 0;
      }
    }
    Arrays.fill(entries, 2 * first, 2 * size, null);
    size = first;
  }

  private boolean holds(Object source, int bit) {
    if ((classBits & bit) == 0) {
      return false;
    }
    return size <= MOST_SCANNED ? scan(entries, 0, size, source) : isIndexed(source);
  }

  private static boolean scan(@Nullable Object[] all, int from, int to, Object source) {
    // Counting in a long keeps the JIT compiler from unrolling a loop that is nearly always short.
    for (long at = 2L * from; at != 2L * to; at += 2) {
      if (all[(int) at] == source) {
        return true;
      }
    }
    return false;
  }

  private boolean isIndexed(Object source) {
    int[] index = updatedIndex();
    return index[slotOf(source, entries, index)] != 0;
  }

  private @Nullable Object search(Object source, @Nullable String key, Predicate<Object> fits) {
    int[] index = size <= MOST_SCANNED ? null : updatedIndex();
    int home = index == null ? 0 : System.identityHashCode(source);
    // A chain of probes has a source's entries in the order in which they were made.
    for (int probe = 0; ; probe++) {
      int entry = index == null ? probe : index[(home + probe) & (index.length - 1)] - 1;
      if (entry < 0 || entry == size) {
        return null;
      }
      Object target = entries[2 * entry + 1];
      if (entries[2 * entry] == source
          && keyOf(entry) == key
          && target != null
          && fits.test(target)) {
        return target;
      }
    }
  }

  private @Nullable String keyOf(int entry) {
    return overflow == null || entry >= overflow.keys.length ? null : overflow.keys[entry];
  }

  /**
   * The index with every entry in it. It stays sparse, as each collision is a mispredicted branch.
   */
  private int[] updatedIndex() {
    Overflow more = overflow();
    int capacity = entries.length / 2;
    if (more.index.length < 3L * capacity) {
      more.index = new int[Integer.highestOneBit(3 * capacity) * 2];
      more.indexed = 0;
    }
    int[] index = more.index;
    for (int entry = more.indexed; entry < size; entry++) {
      index[slotHolding(0, entries[2 * entry], index)] = entry + 1;
    }
    more.indexed = size;
    return index;
  }

  /** The slot of the source's earliest entry, or else the free one where it belongs. */
  private static int slotOf(Object source, @Nullable Object[] all, int[] index) {
    int mask = index.length - 1;
    int slot = System.identityHashCode(source) & mask;
    while (index[slot] != 0 && all[2 * index[slot] - 2] != source) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** The first slot with that content on the source's chain of probes. */
  private static int slotHolding(int content, @Nullable Object source, int[] index) {
    int mask = index.length - 1;
    int slot = System.identityHashCode(source) & mask;
    while (index[slot] != content) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private Overflow overflow() {
    if (overflow == null) {
      overflow = new Overflow();
    }
    return overflow;
  }
}
