package dev.levelled.mapper.internal.conversion;

import org.jspecify.annotations.Nullable;

/** Turns the values of one class into another class. It is safe for any number of threads. */
public interface Conversion {
  /** The converted value; null where the value stands for none, as empty text does. */
  @Nullable Object convert(Object value);
}
