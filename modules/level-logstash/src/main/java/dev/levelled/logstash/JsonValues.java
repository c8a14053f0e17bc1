package dev.levelled.logstash;

import dev.levelled.internal.Rendering;
import dev.levelled.logback.internal.LogstashStatements;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What either version of Jackson writes in place of a levelled object. */
final class JsonValues {
  private JsonValues() {}

  /** Whether Jackson must not write the instances of {@code type} in its own way. */
  static boolean isReplaced(Class<?> type) {
    return type == Holder.class || (!type.isPrimitive() && Rendering.isLevelledType(type));
  }

  /** Maps, lists and scalars, which pass through the encoder's other decorators and formats. */
  static @Nullable Object tree(Object levelled) {
    return masked(null, Snapshots.jsonTree(levelled, LogstashStatements.currentStyle()));
  }

  /** The value of the field {@code name} after the scan, if that is on. */
  static @Nullable Object masked(@Nullable String name, @Nullable Object value) {
    Masker masker = Masker.current();
    return masker == null ? value : MaskedValues.of(name, value, masker);
  }

  /** The members to write into an enclosing object; none if the value is no object. */
  static Map<?, ?> members(Object levelled) {
    return tree(levelled) instanceof Map<?, ?> members ? members : Map.of();
  }

  /** The name under which a levelled key of a map is written. */
  static String key(Object levelled) {
    return LogstashStatements.currentStyle().apply(levelled);
  }
}
