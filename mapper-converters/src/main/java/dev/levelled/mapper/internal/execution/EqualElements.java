package dev.levelled.mapper.internal.execution;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first element that equals a given one, so that merging two long lists is linear. A
 * short list is scanned, as in Dozer, and so is one whose elements' hash codes cannot be trusted.
 */
final class EqualElements {
  private static final int MOST_SCANNED = 16;

  /** False for a class that overrides {@code equals} but not {@code hashCode}. */
  private static final ClassValue<Boolean> HASH_FITS_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            Class<?> equals = type.getMethod("equals", Object.class).getDeclaringClass();
            return equals.isAssignableFrom(type.getMethod("hashCode").getDeclaringClass());
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every object has equals and hashCode", e);
          }
        }
      };

  private final List<@Nullable Object> elements;
  private final boolean ofSet;
  private final Map<Integer, SortedSet<Integer>> positionsByHash = new HashMap<>();

  /** How many of the elements are in {@link #positionsByHash}. */
  private int indexed;

  /** The position of an element whose hash code may have changed since it was indexed, or -1. */
  private int changed = -1;

  /** Whether a hash code has proved unusable, so that the list is scanned from then on. */
  private boolean scans;

  /** Starts with a copy of those elements. The elements of a set are always found by hash code. */
  EqualElements(Collection<? extends @Nullable Object> elements, boolean ofSet) {
    this.elements = new ArrayList<>(elements);
    this.ofSet = ofSet;
  }

  void add(@Nullable Object element) {
    elements.add(element);
  }

  /** The element at that position, which the caller may change before it searches again. */
  @Nullable Object take(int position) {
    changed = position < indexed ? position : -1;
    return elements.get(position);
  }

  /** The position of the first equal element, or -1. */
  int indexOf(@Nullable Object element) {
    SortedSet<Integer> candidates =
        scans || (!ofSet && elements.size() <= MOST_SCANNED) ? null : candidates(element);
    if (candidates == null) {
      return elements.indexOf(element);
    }
    for (int position : candidates) {
      if (Objects.equals(element, elements.get(position))) {
        return position;
      }
    }
    return -1;
  }

  /** The positions that have had the element's hash code; null if the list must be scanned. */
  private @Nullable SortedSet<Integer> candidates(@Nullable Object element) {
    try {
      if (changed >= 0) {
        index(changed);
        changed = -1;
      }
      while (indexed < elements.size()) {
        index(indexed++);
      }
      SortedSet<Integer> positions =
          positionsByHash.getOrDefault(hash(element), Collections.emptySortedSet());
      return scans ? null : positions;
    } catch (RuntimeException | StackOverflowError unhashable) {
      scans = true; // A list never asks for a hash code, so one that fails is no fault.
      return null;
    }
  }

  private void index(int position) {
    positionsByHash
        .computeIfAbsent(hash(elements.get(position)), hash -> new TreeSet<>())
        .add(position);
  }

  private int hash(@Nullable Object element) {
    scans |= !ofSet && element != null && !HASH_FITS_EQUALS.get(element.getClass());
    return Objects.hashCode(element);
  }
}
