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
 * objects stay shared. A source can have several targets: of different classes, or under different
 * map-ids.
 *
 * <p>Nearly every source is met only once, so the table is built to say "not seen" cheaply. Each
 * class has a bit, its {@link #classBit}, and a source is new if its class's bit has not been set.
 * Otherwise up to 32 entries are scanned, which is quicker than giving an object its identity hash
 * code. Only a larger table gets a {@link SourceIndex}.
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

  /** Stands in an entry for a target that was made under a map-id. */
  private record UnderMapId(String mapId, @Nullable Object target) {}

  /** Two places for each entry: the source, and then its target or null while it has none. */
  private @Nullable Object[] entries = new Object[2 * FIRST_CAPACITY];

  private int size;
  private int classBits;
  private @Nullable SourceIndex index;

  IdentityTable() {}

  public static int classBit(Class<?> type) {
    return BITS.get(type);
  }

  /** The number of entries, which is also the number that the next one gets. */
  public final int size() {
    return size;
  }

  /** Makes room for that many more entries at once. */
  private void makeRoom(int more) {
    if (2L * (size + more) > entries.length) {
      entries = Arrays.copyOf(entries, 2 * Math.max(size + more + FIRST_CAPACITY, 2 * size));
    }
  }

  /** Records a target, before its fields are mapped. */
  public final void remember(Object source, int bit, Object target, @Nullable String mapId) {
    if (2 * size == entries.length) {
      makeRoom(1);
    }
    entries[2 * size] = source;
    classBits |= bit;
    setTarget(size++, target, mapId);
  }

  /** Gives an entry its target, or null if it could not be made, and returns the entry's source. */
  @SuppressWarnings("NullAway") // An entry has a source.
  public final Object setTarget(int entry, @Nullable Object target, @Nullable String mapId) {
    @Nullable Object[] all = entries;
    all[2 * entry + 1] = mapId == null ? target : new UnderMapId(mapId, target);
    return all[2 * entry];
  }

  /**
   * Records a list's elements as sources in one pass, which is much quicker than a {@link #find}
   * and a {@link #remember} for each. It stops at the first element that is null, of another class
   * or already known, and returns how many it has recorded.
   *
   * <p>The caller then makes their targets one by one, and gives each to {@link #setTarget}. Until
   * then a source would not be found. So this suits only beans of plain values, since mapping one
   * of those never looks up another.
   */
  @SuppressWarnings("NonApiType") // The exact class lets the JIT compiler inline its methods.
  public final int rememberSources(ArrayList<?> sources, Class<?> type, int bit) {
    int count = sources.size();
    makeRoom(count);
    @Nullable Object[] all = entries;
    int first = size;
    int firstOfClass = (classBits & bit) == 0 ? first : 0;
    SourceIndex hashed = first + count <= MOST_SCANNED ? null : updatedIndex();
    int entry = first;
    for (; entry < first + count; entry++) {
      Object source = sources.get(entry - first);
      if (source == null
          || source.getClass() != type
          || (hashed == null
              ? scan(all, firstOfClass, entry, source)
              : !hashed.addIfNew(source, all))) {
        break;
      }
      all[2 * entry] = source;
    }
    size = entry;
    classBits |= bit;
    return entry - first;
  }

  /** Forgets the entries from that one on. */
  final void forgetFrom(int first) {
    if (index != null) {
      index.removeFrom(first, entries);
    }
    Arrays.fill(entries, 2 * first, 2 * size, null);
    size = first;
  }

  /** The earliest target of that class, and no mere draft, that the source has become. */
  public final @Nullable Object find(
      Object source, int bit, Class<?> type, @Nullable String mapId) {
    return holds(source, bit) ? search(source, mapId, target -> isFinished(target, type)) : null;
  }

  /** Whether the source has been, or is being, mapped into this very target. */
  final boolean hasFilled(Object source, Object target, @Nullable String mapId) {
    return has(source, mapId, each -> each == target);
  }

  /** Whether an object of that class is being constructed from the source. */
  final boolean isConstructing(Object source, Class<?> type, @Nullable String mapId) {
    return has(
        source, mapId, each -> each instanceof TargetDraft draft && draft.beanClass() == type);
  }

  /** The first entry's target under whatever map-id, if the entry has this source and it fits. */
  final @Nullable Object firstTarget(Object source, Class<?> type) {
    Object target = entries[1] instanceof UnderMapId under ? under.target() : entries[1];
    return entries[0] == source && isFinished(target, type) ? target : null;
  }

  private static boolean isFinished(@Nullable Object target, Class<?> type) {
    return type.isInstance(target) && !(target instanceof BeanBuilder);
  }

  private boolean has(Object source, @Nullable String mapId, Predicate<Object> fits) {
    return holds(source, classBit(source.getClass())) && search(source, mapId, fits) != null;
  }

  private boolean holds(Object source, int bit) {
    if ((classBits & bit) == 0) {
      return false;
    }
    return size <= MOST_SCANNED
        ? scan(entries, 0, size, source)
        : updatedIndex().contains(source, entries);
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

  /** The earliest of the source's targets that fits. */
  private @Nullable Object search(Object source, @Nullable String mapId, Predicate<Object> fits) {
    SourceIndex hashed = size <= MOST_SCANNED ? null : updatedIndex();
    for (int tried = 0; tried < size; tried++) {
      int entry = hashed == null ? tried : hashed.candidate(source, tried);
      if (entry < 0) {
        break;
      }
      Object target = entries[2 * entry] == source ? targetOf(entry, mapId) : null;
      if (target != null && fits.test(target)) {
        return target;
      }
    }
    return null;
  }

  /** The entry's target, if it was made under that map-id. */
  private @Nullable Object targetOf(int entry, @Nullable String mapId) {
    Object held = entries[2 * entry + 1];
    if (held instanceof UnderMapId under) {
      return under.mapId().equals(mapId) ? under.target() : null;
    }
    return mapId == null ? held : null;
  }

  private SourceIndex updatedIndex() {
    int capacity = entries.length / 2;
    if (index == null || !index.hasRoomFor(capacity)) {
      index = new SourceIndex(capacity);
    }
    index.addUpTo(size, entries);
    return index;
  }
}
