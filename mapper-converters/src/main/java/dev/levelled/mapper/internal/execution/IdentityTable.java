package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.BeanBuilder;
import dev.levelled.mapper.internal.conversion.Draft;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The targets that the sources of one call have become, so that cycles end and shared objects stay
 * shared. A small table is scanned, which spares most calls an identity hash code for each source.
 *
 * <p>A key is an interned map-id, or null.
 */
@SuppressWarnings("ReferenceEquality")
public class IdentityTable {
  private static final int FIRST_CAPACITY = 8;
  private static final int MOST_SCANNED = 32;

  /** Each source, followed by its target. */
  private @Nullable Object[] entries = new Object[2 * FIRST_CAPACITY];

  private int size;
  private @Nullable Overflow overflow;

  /** What few calls need, kept apart so that the others allocate less. */
  private static final class Overflow {
    /** By entry; an entry beyond the end has no key. */
    @Nullable String[] keys = {};

    /** Open addressing by the source's hash; holds an entry's number plus one. */
    int[] index = {};

    int indexed;
    int usedSlots;
  }

  IdentityTable() {}

  /** Records a target, before its fields are mapped. */
  public final void remember(Object source, Object target, @Nullable String key) {
    int at = 2 * size;
    if (at == entries.length) {
      entries = Arrays.copyOf(entries, 2 * at);
    }
    entries[at] = source;
    entries[at + 1] = target;
    if (key != null) {
      rememberKey(key);
    }
    size++;
  }

  private void rememberKey(String key) {
    Overflow more = overflow();
    if (size >= more.keys.length) {
      more.keys = Arrays.copyOf(more.keys, entries.length / 2);
    }
    more.keys[size] = key;
  }

  /** Makes room for that many more entries at once. */
  public final void expect(int more) {
    if (2L * (size + more) > entries.length) {
      entries = Arrays.copyOf(entries, 2 * Math.max(size + more, 2 * size));
    }
  }

  /** The earliest finished target of that class that the source has become under the key. */
  public final @Nullable Object find(Object source, Class<?> type, @Nullable String key) {
    return mayHold(source) ? search(source, key, target -> isFinished(target, type)) : null;
  }

  private static boolean isFinished(Object target, Class<?> type) {
    return type.isInstance(target) && !(target instanceof BeanBuilder);
  }

  /** Whether the source has been, or is being, mapped into this very target. */
  final boolean hasFilled(Object source, Object target, @Nullable String key) {
    return mayHold(source) && search(source, key, each -> each == target) != null;
  }

  /** Whether an object of that class is being constructed from the source. */
  final boolean isConstructing(Object source, Class<?> type, @Nullable String key) {
    return mayHold(source)
        && search(source, key, each -> each instanceof Draft draft && draft.beanClass() == type)
            != null;
  }

  /** The target of the call's own source, if this is that source and the target fits. */
  final @Nullable Object first(Object source, Class<?> type) {
    Object target = entries[1];
    return entries[0] == source && target != null && isFinished(target, type) ? target : null;
  }

  final int size() {
    return size;
  }

  /** Replaces a draft by its object, or by null if that could not be made. */
  final void replace(int entry, @Nullable Object target) {
    entries[2 * entry + 1] = target;
  }

  /** Forgets the entries from that one on. Their slots in the index stay, and match nothing. */
  final void forgetFrom(int entry) {
    Overflow more = overflow;
    if (more != null) {
      int keyed = more.keys.length;
      Arrays.fill(more.keys, Math.min(entry, keyed), Math.min(size, keyed), null);
      more.indexed = Math.min(more.indexed, entry);
    }
    Arrays.fill(entries, 2 * entry, 2 * size, null);
    size = entry;
  }

  /** The quick answer for the usual source, which is met once. */
  private boolean mayHold(Object source) {
    if (size > MOST_SCANNED) {
      return isIndexed(source);
    }
    @Nullable Object[] all = entries;
    for (int at = 2 * size - 2; at >= 0; at -= 2) {
      if (all[at] == source) {
        return true;
      }
    }
    return false;
  }

  private boolean isIndexed(Object source) {
    int[] index = updatedIndex();
    for (int slot = System.identityHashCode(source); ; slot++) {
      int entry = index[slot & (index.length - 1)] - 1;
      if (entry < 0 || entries[2 * entry] == source) {
        return entry >= 0;
      }
    }
  }

  private @Nullable Object search(Object source, @Nullable String key, Predicate<Object> fits) {
    int found = size;
    if (size <= MOST_SCANNED) {
      found = 0;
      while (found < size && !matches(found, source, key, fits)) {
        found++;
      }
    } else {
      int[] index = updatedIndex();
      int mask = index.length - 1;
      for (int slot = System.identityHashCode(source); index[slot & mask] != 0; slot++) {
        int entry = index[slot & mask] - 1;
        found = entry < found && matches(entry, source, key, fits) ? entry : found;
      }
    }
    return found < size ? entries[2 * found + 1] : null;
  }

  private boolean matches(int entry, Object source, @Nullable String key, Predicate<Object> fits) {
    Object target = entries[2 * entry + 1];
    String own = overflow == null || entry >= overflow.keys.length ? null : overflow.keys[entry];
    return entries[2 * entry] == source && own == key && target != null && fits.test(target);
  }

  /** The index, with every entry in it, and at most half full. */
  private int[] updatedIndex() {
    Overflow more = overflow();
    if (2 * (more.usedSlots + size - more.indexed) > more.index.length) {
      // As large as the entries that there is room for, so that a long list is indexed once.
      more.index = new int[Integer.highestOneBit(Math.max(entries.length, 3 * size)) * 2];
      more.indexed = 0;
      more.usedSlots = 0;
    }
    int[] index = more.index;
    for (int entry = more.indexed; entry < size; entry++) {
      int slot = System.identityHashCode(entries[2 * entry]);
      while (index[slot & (index.length - 1)] != 0) {
        slot++;
      }
      index[slot & (index.length - 1)] = entry + 1;
    }
    more.usedSlots += size - more.indexed;
    more.indexed = size;
    return index;
  }

  private Overflow overflow() {
    if (overflow == null) {
      overflow = new Overflow();
    }
    return overflow;
  }
}
