package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.apache.commons.lang3.ClassUtils;

/**
 * A converter's parameter, read as the value of a field.
 *
 * @param value gives the value, fresh each time if its type is mutable
 * @param same whether it gives the same immutable value each time
 */
public record Constant(Supplier<Object> value, boolean same) {
  /** Reads the text as the field's own type, or the type that an optional field holds. */
  public static Constant of(String text, Type field) {
    return wrapped(field, parse(text, Types.boxed(Optionals.contentType(field))));
  }

  /**
   * Reads the text as {@code type}, and fits it to the field: a number to any numeric field that
   * can hold it, a date to any date field.
   */
  public static Constant of(String text, Class<?> type, Type field) {
    Constant constant = parse(text, type);
    Class<?> target = Types.raw(Optionals.contentType(field));
    Class<?> boxed = Types.boxed(target);
    if (boxed.isAssignableFrom(type)) {
      return wrapped(field, constant);
    }
    if (target.isPrimitive() && ClassUtils.isAssignable(type, target, true)) {
      Object widened =
          Array.get(Containers.of(target.arrayType(), List.of(constant.value().get())), 0);
      return new Constant(() -> widened, true);
    }
    if (Number.class.isAssignableFrom(type) && Number.class.isAssignableFrom(boxed)) {
      return of(text, field);
    }
    if (type == Date.class && boxed != Long.class && Moments.isTarget(boxed)) {
      return wrapped(field, new Constant(() -> Moments.parse(text.strip(), boxed), false));
    }
    throw new Misfit(
        "the constant \""
            + text
            + "\" is of type "
            + Types.name(type)
            + ", but the field expects "
            + Types.name(field)
            + ". Use the converter \"constant\", which takes the field's type.");
  }

  private static Constant wrapped(Type field, Constant content) {
    Class<?> type = Types.raw(field);
    return Optionals.isOptional(type)
        ? new Constant(
            () -> requireNonNull(Optionals.wrap(type, content.value().get())), content.same())
        : content;
  }

  private static Constant parse(String text, Class<?> type) {
    if (type.isAssignableFrom(String.class)) {
      return new Constant(() -> text, true);
    }
    Notation notation = Notation.of(type);
    if (notation == null) {
      throw new Misfit(
          "the constant \""
              + text
              + "\" cannot be read as "
              + Types.name(type)
              + ": expected a field that holds text, a number, an enum, a date or a like value. For"
              + " a bean, use the converter \"source-to-target-pre-defined\".");
    }
    String bare = text.length() == 1 ? text : text.strip();
    Object value;
    try {
      value = notation.parser().apply(bare);
    } catch (RuntimeException malformed) {
      throw new Misfit(
          "the constant \""
              + text
              + "\" is not a valid "
              + name(type)
              + ": expected "
              + notation.expected()
              + "."
              + nearestName(bare, type),
          malformed);
    }
    return Moments.isLegacy(type) || type == TimeZone.class
        ? new Constant(() -> Conversions.copy(value), false)
        : new Constant(() -> value, true);
  }

  private static String name(Class<?> type) {
    Class<?> primitive = ClassUtils.wrapperToPrimitive(type);
    return Types.name(primitive == null ? type : primitive);
  }

  private static String nearestName(String text, Class<?> type) {
    if (!type.isEnum()) {
      return "";
    }
    List<String> names =
        Arrays.stream(type.getEnumConstants())
            .map(constant -> ((Enum<?>) constant).name())
            .toList();
    return Spelling.nearest(text, names) == null ? "" : Spelling.suggest(text, names);
  }
}
