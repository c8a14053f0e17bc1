package dev.levelled.spi;

import org.jspecify.annotations.Nullable;

/**
 * Takes a member's value from a {@link Renderer}. It is valid during that one call, on that thread.
 * Only the library implements it.
 */
public interface Output {
  /** Prints a {@code boolean}. */
  void value(boolean value);

  /** Prints a {@code char}. */
  void value(char value);

  /** Prints a {@code byte}, {@code short}, {@code int} or {@code long}. */
  void value(long value);

  /** Prints a {@code float}. */
  void value(float value);

  /** Prints a {@code double}. */
  void value(double value);

  /** Prints any object, or null. */
  void value(@Nullable Object value);

  /** Prints the mask. */
  void secret();

  /** Prints the mask, and the last {@code keepLast} digits of a number that is long enough. */
  void secret(long value, int keepLast);

  /** Prints the mask, and the last {@code keepLast} characters of a value that is long enough. */
  void secret(@Nullable Object value, int keepLast);
}
