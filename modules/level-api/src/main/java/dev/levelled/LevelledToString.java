package dev.levelled;

import dev.levelled.internal.Rendering;

/**
 * An object that describes itself at a given detail.
 *
 * <p>A class with {@link ToLevelledString} need only declare this interface. Any other class writes
 * the method by hand, and passes its parts to {@link Levelled#toString(Object, LevelOfDetail)},
 * which keeps track of cycles and limits across such calls.
 */
public interface LevelledToString {
  /**
   * Returns this object's text at {@code detail}. By default, that is the text that its annotations
   * describe.
   */
  default String toString(LevelOfDetail detail) {
    return Rendering.byAnnotations(this, detail);
  }
}
