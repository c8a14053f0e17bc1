package dev.levelled;

import dev.levelled.internal.Rendering;
import org.jspecify.annotations.Nullable;

/**
 * Prints any value at a level of detail: on one line, within limits, with secrets masked.
 *
 * <pre>{@code
 * Levelled.toString(List.of(order), BRIEF)   // [Order(id=7, status=PAID)]
 * Levelled.toJson(List.of(order), BRIEF)     // [{"id":7,"status":"PAID"}]
 * }</pre>
 *
 * <p>All methods are safe on any thread, and cost about what the printed text costs, however large
 * the value. Whatever the value throws becomes a marker in the text.
 */
public final class Levelled {
  private Levelled() {}

  /**
   * Returns the text of {@code value}, which may be null.
   *
   * @throws NullPointerException if {@code detail} is null
   */
  public static String toString(@Nullable Object value, LevelOfDetail detail) {
    return Rendering.toString(value, detail);
  }

  /**
   * Appends the text of {@code value}, which may be null, without making a string of it.
   *
   * @throws NullPointerException if {@code out} or {@code detail} is null
   */
  public static void appendTo(StringBuilder out, @Nullable Object value, LevelOfDetail detail) {
    Rendering.appendTo(out, value, detail);
  }

  /**
   * Returns {@code value}, which may be null, as compact JSON with the members, masks and limits of
   * its text. The result is always valid, and a member keeps its JSON type whatever happens to it:
   * what is missing is null or empty, and is explained under the key {@code _markers}.
   *
   * @throws NullPointerException if {@code detail} is null
   */
  public static String toJson(@Nullable Object value, LevelOfDetail detail) {
    return Rendering.toJson(value, detail);
  }
}
