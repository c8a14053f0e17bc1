package dev.levelled.mapper.internal.conversion;

import dev.levelled.mapper.internal.introspection.Types;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts to an enum: a whole number by position, and anything else by name. */
final class Enums {
  private Enums() {}

  @SuppressWarnings("EnumOrdinal") // It indexes a table made from the same constants.
  static Conversion between(Class<?> source, Class<?> target) {
    Object[] constants = target.getEnumConstants();
    if (Numbers.isIntegral(source)) {
      return value -> constants[Math.toIntExact(((Number) value).longValue())];
    }
    Map<String, Object> byName = byName(target);
    if (!Enum.class.isAssignableFrom(source)) {
      return value -> found(byName.get(value.toString()));
    }
    @Nullable Object[] byOrdinal =
        byName(Types.enumOf(source)).keySet().stream().map(byName::get).toArray();
    return value -> found(byOrdinal[((Enum<?>) value).ordinal()]);
  }

  /** The constants of an enum, in their order. */
  static Map<String, Object> byName(Class<?> type) {
    Map<String, Object> byName = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
    return byName;
  }

  private static Object found(@Nullable Object constant) {
    if (constant == null) {
      throw new IllegalArgumentException("no constant has that name");
    }
    return constant;
  }
}
