package dev.levelled.internal;

import java.lang.reflect.Array;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** {@code [1, 2, 3]}, for every type of array. */
final class ArrayShape extends Bracketed {
  static final Shape INSTANCE = new ArrayShape();

  private ArrayShape() {
    super("[", "]");
  }

  @Override
  void renderParts(Object array, Walk walk) {
    int length = Array.getLength(array);
    for (int i = 0; i < length; i++) {
      if (!nextElement(i, walk)) {
        more(length - i, walk);
        return;
      }
      renderElement(array, i, walk);
    }
  }

  private static void renderElement(Object array, int index, Walk walk) {
    if (array instanceof Object[] objects) {
      walk.value(objects[index]);
    } else if (array instanceof byte[] bytes) {
      walk.text().append((long) bytes[index]);
    } else if (array instanceof int[] ints) {
      walk.text().append((long) ints[index]);
    } else if (array instanceof long[] longs) {
      walk.text().append(longs[index]);
    } else if (array instanceof double[] doubles) {
      walk.text().append(doubles[index]);
    } else if (array instanceof char[] chars) {
      walk.text().appendEscaped(chars[index]);
    } else if (array instanceof boolean[] booleans) {
      walk.text().append(booleans[index]);
    } else if (array instanceof float[] floats) {
      walk.text().append(floats[index]);
    } else {
      walk.text().append((long) ((short[]) array)[index]);
    }
  }

  @Override
  boolean holdsLevelled(Object array, Search search) throws Throwable {
    if (array instanceof Object[] objects) {
      for (Object element : objects) {
        if (search.visit(element)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  @Nullable CharSequence revealable(Object array, Walk walk) {
    return array instanceof char[] chars ? CharBuffer.wrap(chars) : null;
  }
}
