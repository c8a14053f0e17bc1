package dev.levelled.internal.shape;

import dev.levelled.internal.output.Writer;
import dev.levelled.internal.walk.Markers;
import dev.levelled.internal.walk.Walk;
import java.lang.reflect.Array;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** {@code [1, 2, 3]}, for every type of array, wherever {@link ArrayVisibility} allows it. */
final class ArrayShape extends BracketedShape {
  static final Shape INSTANCE = new ArrayShape();

  private ArrayShape() {
    super(LIST);
  }

  @Override
  void write(Object array, Walk walk) throws Throwable {
    if (ArrayVisibility.showsElements(array, walk)) {
      super.write(array, walk);
    } else if (walk.isJson()) {
      walk.writer().withoutParts(brackets, Markers.WITHHELD);
    } else {
      walk.userMethods().writeToString(array);
    }
  }

  @Override
  void writeParts(Object array, Walk walk) {
    int length = Array.getLength(array);
    for (int i = 0; i < length; i++) {
      if (!walk.nextPart(i)) {
        walk.more(brackets, i, length);
        return;
      }
      writeElement(array, i, walk);
    }
  }

  private static void writeElement(Object array, int index, Walk walk) {
    Writer writer = walk.writer();
    if (array instanceof Object[] objects) {
      Values.write(objects[index], walk);
    } else if (array instanceof byte[] bytes) {
      writer.value((long) bytes[index]);
    } else if (array instanceof int[] ints) {
      writer.value((long) ints[index]);
    } else if (array instanceof long[] longs) {
      writer.value(longs[index]);
    } else if (array instanceof double[] doubles) {
      writer.value(doubles[index]);
    } else if (array instanceof char[] chars) {
      writer.value(chars[index]);
    } else if (array instanceof boolean[] booleans) {
      writer.value(booleans[index]);
    } else if (array instanceof float[] floats) {
      writer.value(floats[index]);
    } else {
      writer.value((long) ((short[]) array)[index]);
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
  @Nullable CharSequence secretText(Object array, Walk walk) {
    return array instanceof char[] chars ? CharBuffer.wrap(chars) : null;
  }
}
