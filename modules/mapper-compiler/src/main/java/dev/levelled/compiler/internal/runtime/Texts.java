package dev.levelled.compiler.internal.runtime;

import org.jspecify.annotations.Nullable;

/** {@code map-empty-string} and {@code trim-strings}, which apply to any result that is text. */
public final class Texts {
  private Texts() {}

  public static boolean isEmpty(@Nullable Object value) {
    return value instanceof String text && text.isEmpty();
  }

  public static @Nullable Object trimmed(@Nullable Object value) {
    return value instanceof String text ? text.trim() : value;
  }
}
