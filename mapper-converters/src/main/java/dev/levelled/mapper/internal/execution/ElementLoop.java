package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.conversion.Containers;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A loop over the elements of a collection, array or iterator. It is an object so that it can stop
 * at an element that is {@link NoResult#SUSPENDED}, and go on from there later. It puts the
 * element's position into the path of a failure.
 */
abstract class ElementLoop {
  private final Iterator<?> elements;
  private final MappingCall call;
  private int index = -1;

  ElementLoop(Object container, MappingCall call) {
    this.call = call;
    // Collection is tested first, though it is Iterable too. The JVM caches one successful
    // interface
    // test for each class, and the steps test for Collection.
    if (container instanceof Collection<?> collection) {
      elements = collection.iterator();
    } else if (container instanceof Iterable<?> iterable) {
      elements = iterable.iterator();
    } else if (container instanceof Object[] array) {
      elements = Arrays.asList(array).iterator();
    } else if (container instanceof Iterator<?> iterator) {
      elements = iterator;
    } else {
      elements = Containers.elements(container).iterator();
    }
  }

  /**
   * Deals with one element. Returns {@link NoResult#SUSPENDED}, or anything else once it is done.
   */
  abstract @Nullable Object map(@Nullable Object element);

  /** The result, after the last element. */
  abstract @Nullable Object afterLast();

  final @Nullable Object run() {
    while (elements.hasNext()) {
      Object element = elements.next();
      index++;
      try {
        if (map(element) == NoResult.SUSPENDED) {
          return call.later(none -> run(), this::failed);
        }
      } catch (Throwable failure) {
        return failed(failure);
      }
    }
    return afterLast();
  }

  private @Nullable Object failed(Throwable failure) {
    throw FieldFailure.atElement(failure, index);
  }
}
