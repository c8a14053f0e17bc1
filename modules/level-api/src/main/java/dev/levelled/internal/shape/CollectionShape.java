package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** {@code [a, b]}, for any collection. The size is asked only when elements are left out. */
final class CollectionShape extends BracketedShape {
  /** The common lists, where an index gives what an iterator would, and allocates none. */
  private static final List<Class<?>> INDEXED =
      List.of(
          ArrayList.class,
          Arrays.asList(1, 2).getClass(),
          List.of().getClass(),
          List.of(1).getClass());

  private final boolean byIndex;
  private final boolean bySnapshot;

  CollectionShape(Class<?> type) {
    super(LIST);
    this.byIndex = INDEXED.contains(type);
    this.bySnapshot = Snapshots.areNeededFor(type);
  }

  boolean isIndexed() {
    return byIndex;
  }

  @Override
  void writeParts(Object value, Walk walk) {
    if (byIndex) {
      writeByIndex((List<?>) value, walk);
    } else {
      writeByIterator((Collection<?>) value, walk);
    }
  }

  private void writeByIndex(List<?> list, Walk walk) {
    for (int i = 0; i < list.size(); i++) {
      if (!walk.nextPart(i)) {
        walk.more(brackets, i, list.size());
        return;
      }
      Values.write(list.get(i), walk);
    }
  }

  private void writeByIterator(Collection<?> collection, Walk walk) {
    int index = 0;
    for (Object element : elements(collection, walk.limits().elements())) {
      if (!walk.nextPart(index)) {
        walk.more(brackets, index, collection.size());
        return;
      }
      Values.write(element, walk);
      index++;
    }
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    for (Object element : elements((Collection<?>) value, Search.MAX_VALUES)) {
      if (search.visit(element)) {
        return true;
      }
    }
    return false;
  }

  private Collection<?> elements(Collection<?> collection, int limit) {
    return bySnapshot ? Snapshots.of(collection, limit) : collection;
  }
}
