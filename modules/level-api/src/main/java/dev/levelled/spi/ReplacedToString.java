package dev.levelled.spi;

import dev.levelled.internal.Rendering;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code toString()} calls first once {@code -Alevelled.toString=replace} has rewritten it.
 *
 * <pre>{@code
 * String text = ReplacedToString.of(this);
 * if (text != null) return text;
 * // the original body follows
 * }</pre>
 */
public final class ReplacedToString {
  private ReplacedToString() {}

  /**
   * Returns the levelled text of {@code self}, at the detail that {@code levelled.detail.tostring}
   * sets. During a rendering on this thread, that rendering's detail, limits and cycle detection
   * hold instead. It is safe on any thread, and never throws.
   *
   * @param self the object whose {@code toString()} was called
   * @return the text; or null while the library itself is asking a secret for its original text, in
   *     order to reveal its last characters or compute its token
   */
  public static @Nullable String of(Object self) {
    return Rendering.replacedToString(self);
  }
}
