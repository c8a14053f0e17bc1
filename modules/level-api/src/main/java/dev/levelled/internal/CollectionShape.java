package dev.levelled.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** {@code [a, b]}, for any collection. The size is asked only when elements are left out. */
final class CollectionShape extends Bracketed {
  private static final Shape BY_ITERATOR = new CollectionShape(false);
  private static final Shape BY_INDEX = new CollectionShape(true);

  /**
   * The common lists, where an index is known to give what an iterator would, and allocates none.
   */
  private static final Set<Class<?>> INDEXED =
      Set.copyOf(
          List.of(
              ArrayList.class,
              Arrays.asList(1, 2).getClass(),
              List.of().getClass(),
              List.of(1).getClass()));

  private final boolean indexed;

  private CollectionShape(boolean indexed) {
    super("[", "]");
    this.indexed = indexed;
  }

  static Shape of(Class<?> type) {
    return INDEXED.contains(type) ? BY_INDEX : BY_ITERATOR;
  }

  @Override
  void renderParts(Object value, Walk walk) {
    if (indexed) {
      renderByIndex((List<?>) value, walk);
    } else {
      renderByIterator((Collection<?>) value, walk);
    }
  }

  private static void renderByIndex(List<?> list, Walk walk) {
    Class<?> type = null;
    Shape shape = null;
    for (int i = 0; i < list.size(); i++) {
      if (!nextElement(i, walk)) {
        more(list.size() - i, walk);
        return;
      }
      Object element = list.get(i);
      if (element == null || element instanceof String) {
        walk.value(element);
        continue;
      }
      if (element.getClass() != type) { // Usually only the first.
        type = element.getClass();
        shape = Shapes.of(type);
      }
      walk.value(element, shape);
    }
  }

  private static void renderByIterator(Collection<?> collection, Walk walk) {
    int index = 0;
    for (Object element : collection) {
      if (!nextElement(index, walk)) {
        more(collection.size() - index, walk);
        return;
      }
      walk.value(element);
      index++;
    }
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    for (Object element : (Collection<?>) value) {
      if (search.visit(element)) {
        return true;
      }
    }
    return false;
  }
}
