package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Treats {@link Optional} and its three primitive relatives alike. */
public final class Optionals {
  private static final Map<Class<?>, Class<?>> PRIMITIVE_CONTENTS =
      Map.of(
          OptionalInt.class,
          Integer.class,
          OptionalLong.class,
          Long.class,
          OptionalDouble.class,
          Double.class);

  private Optionals() {}

  public static boolean isOptional(Class<?> type) {
    return type == Optional.class || PRIMITIVE_CONTENTS.containsKey(type);
  }

  /** The type that an optional type holds; any other type itself. */
  public static Type contentType(Type type) {
    Class<?> raw = Types.raw(type);
    if (raw == Optional.class) {
      return Types.argument(type, Optional.class, 0);
    }
    Class<?> content = PRIMITIVE_CONTENTS.get(raw);
    return content == null ? type : content;
  }

  /** The content of an optional; any other value itself. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** The content in an optional of the given type; for any other type, the content itself. */
  public static @Nullable Object wrap(Class<?> type, @Nullable Object content) {
    if (type == Optional.class) {
      return Optional.ofNullable(content);
    }
    if (type == OptionalInt.class) {
      return content == null ? OptionalInt.empty() : OptionalInt.of((Integer) content);
    }
    if (type == OptionalLong.class) {
      return content == null ? OptionalLong.empty() : OptionalLong.of((Long) content);
    }
    if (type == OptionalDouble.class) {
      return content == null ? OptionalDouble.empty() : OptionalDouble.of((Double) content);
    }
    return content;
  }
}
