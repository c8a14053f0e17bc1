package dev.levelled.mapper.internal.conversion;

import org.jspecify.annotations.Nullable;

/** One conversion that Dozer lacks. */
public interface Conversion {
  /**
   * Converts a value.
   *
   * @param dateFormat the field's {@code date-format}, if any
   * @return null to leave this value to Dozer's own conversion
   * @throws IncompatibleValueException if the value cannot be converted
   */
  @Nullable Object convert(Object value, @Nullable String dateFormat);
}
