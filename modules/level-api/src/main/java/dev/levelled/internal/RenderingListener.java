package dev.levelled.internal;

import org.jspecify.annotations.Nullable;

/** Is told the size of a finished rendering, on the thread that made it. It must not throw. */
public interface RenderingListener {
  /**
   * Takes note of one rendering.
   *
   * @param cut whether a limit on elements, characters, depth or the total left anything out
   */
  void rendered(@Nullable Object value, int characters, boolean cut);
}
