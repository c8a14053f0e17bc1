package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.fieldmap.FieldMap;
import org.jspecify.annotations.Nullable;

/**
 * Something about a pair of classes that its author should know.
 *
 * @param field the field that it is about; null if it is about one that is missing
 */
record Finding(Kind kind, @Nullable FieldMap field, String message) {
  enum Kind {
    /** A target property stays empty although the source has what was meant for it. */
    MISSED_BY_CASE,
    /** Another way in which a value silently fails to arrive. */
    LOST_VALUE,
    UNMASKED_SECRET
  }
}
