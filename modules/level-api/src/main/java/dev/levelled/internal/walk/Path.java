package dev.levelled.internal.walk;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects between the root and the current value, by identity. It is never longer than the
 * depth limit, so a linear search beats hashing.
 */
public final class Path {
  private @Nullable Object[] objects = new Object[16];
  private int depth;

  public int depth() {
    return depth;
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean contains(Object value) {
    for (int i = 0; i < depth; i++) {
      if (objects[i] == value) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code value} is the object that was entered last. */
  @SuppressWarnings("ReferenceEquality")
  public boolean endsWith(Object value) {
    return depth > 0 && objects[depth - 1] == value;
  }

  /** The object at {@code index}; the root is at zero. */
  public Object get(int index) {
    return Objects.requireNonNull(objects[index]);
  }

  public void push(Object value) {
    if (depth == objects.length) {
      objects = Arrays.copyOf(objects, depth * 2);
    }
    objects[depth++] = value;
  }

  public void pop() {
    objects[--depth] = null;
  }

  /** Pops whatever a failure left behind. */
  public void popTo(int wanted) {
    while (depth > wanted) {
      pop();
    }
  }
}
