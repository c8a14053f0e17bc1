package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/**
 * Finds the entries of a large {@link IdentityTable} by the identity hash codes of their sources.
 * It is a hash table with open addressing: an entry takes the first free slot at or after its hash
 * code. The parameter {@code entries} is the table's array, with entry n's source at position 2n.
 */
@SuppressWarnings("ReferenceEquality")
final class SourceIndex {
  private static final int FREE = 0;

  /** The slots stay mostly free, as each collision costs a mispredicted branch. */
  private static final int SLOTS_PER_ENTRY = 3;

  /** Each holds the number of an entry plus one. Their count is a power of two. */
  private final int[] slots;

  /** How many of the table's entries have been added. */
  private int size;

  SourceIndex(int capacity) {
    slots = new int[2 * Integer.highestOneBit(SLOTS_PER_ENTRY * capacity)];
  }

  boolean hasRoomFor(int capacity) {
    return slots.length >= (long) SLOTS_PER_ENTRY * capacity;
  }

  /** Adds the entries that the table has gained. */
  void addUpTo(int tableSize, @Nullable Object[] entries) {
    for (; size < tableSize; size++) {
      slots[slotHolding(FREE, entries[2 * size])] = size + 1;
    }
  }

  /** Adds the source as that of the next entry, unless an earlier entry has it. */
  boolean addIfNew(Object source, @Nullable Object[] entries) {
    int slot = slotOf(source, entries);
    if (slots[slot] != FREE) {
      return false;
    }
    slots[slot] = ++size;
    return true;
  }

  /** Removes the newest entry first, since no other entry had to step over that one's slot. */
  void removeFrom(int first, @Nullable Object[] entries) {
    for (; size > first; size--) {
      slots[slotHolding(size, entries[2 * (size - 1)])] = FREE;
    }
  }

  boolean contains(Object source, @Nullable Object[] entries) {
    return slots[slotOf(source, entries)] != FREE;
  }

  /** The nth entry that may have this source, or -1. The source's own come oldest first. */
  int candidate(Object source, int n) {
    return slots[wrapped(System.identityHashCode(source) + n)] - 1;
  }

  /** The slot of the source's earliest entry, or else the free one where it belongs. */
  private int slotOf(Object source, @Nullable Object[] entries) {
    int slot = wrapped(System.identityHashCode(source));
    while (slots[slot] != FREE && entries[2 * (slots[slot] - 1)] != source) {
      slot = wrapped(slot + 1);
    }
    return slot;
  }

  /** The first slot with that content, at or after the source's hash code. */
  private int slotHolding(int content, @Nullable Object source) {
    int slot = wrapped(System.identityHashCode(source));
    while (slots[slot] != content) {
      slot = wrapped(slot + 1);
    }
    return slot;
  }

  private int wrapped(int slot) {
    return slot & (slots.length - 1);
  }
}
