package dev.levelled.internal.shape;

import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.walk.Walk;
import java.util.Collection;
import java.util.Map;

/**
 * Decides whether an array prints its elements. Java's own records and containers print an array as
 * {@code [C@1b6d3586}, and people rely on that for PINs and keys, so walking them must show no
 * more.
 */
final class ArrayVisibility {
  private ArrayVisibility() {}

  /** Whether {@code array}, which {@code walk} is about to enter, prints its elements. */
  static boolean showsElements(Object array, Walk walk) {
    return isInAPlaceThatShows(walk)
        || (array instanceof Object[] elements && areAllLevelled(elements, walk));
  }

  /** Goes outward through the containers around the array, until something decides. */
  private static boolean isInAPlaceThatShows(Walk walk) {
    SpelledArrays needed = SpelledArrays.OUTERMOST;
    for (int i = walk.path().depth() - 1; i >= 0; i--) {
      Object around = walk.path().get(i);
      Shape shape = Shapes.of(around.getClass());
      if (shape instanceof RecordShape) {
        return false;
      } else if (shape instanceof BeanShape bean && bean.isDataClass()) {
        // It lists an array only if its own toString() spelled that out, which it never did for
        // an array inside a collection.
        return needed == SpelledArrays.OUTERMOST;
      } else if (!(shape instanceof ContainerShape)) {
        return true; // An annotated object lists it, or a method has asked for it to be printed.
      } else if (spelling(around).compareTo(needed) > 0) {
        needed = spelling(around);
      }
    }
    return walk.arrays().compareTo(needed) >= 0;
  }

  /** The first of the {@link SpelledArrays} that includes an array inside {@code container}. */
  private static SpelledArrays spelling(Object container) {
    if (container.getClass().isArray()) {
      return SpelledArrays.OUTERMOST;
    }
    return container instanceof Collection || container instanceof Map
        ? SpelledArrays.IN_COLLECTIONS
        : SpelledArrays.IN_CONTAINERS;
  }

  /** Annotated objects say themselves what may show, so an array of only those hides nothing. */
  private static boolean areAllLevelled(Object[] elements, Walk walk) {
    boolean any = false;
    for (int i = 0; i < Math.min(elements.length, walk.limits().elements()); i++) {
      Object element = elements[i];
      if (element != null && !LevelledTypes.isLevelled(element.getClass())) {
        return false;
      }
      any |= element != null;
    }
    return any;
  }
}
