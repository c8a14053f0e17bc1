package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.ClassUtils;

/**
 * A converter's parameter, read as the value of a field.
 *
 * @param content what the text says
 * @param field the field's class, which may be an optional that holds the content
 */
public record Constant(Object content, Class<?> field) implements Supplier<Object> {
  /** The value for one target: a copy, if its type is mutable. */
  @Override
  public Object get() {
    return requireNonNull(Optionals.wrap(field, Conversions.copy(content)));
  }

  /** Whether every target may get the same object. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isShared() {
    return Conversions.copy(content) == content;
  }

  /** Reads the text as the field's own type, or the type that an optional field holds. */
  public static Constant of(String text, Type field) {
    return new Constant(parse(text, Types.boxed(Optionals.contentType(field))), Types.raw(field));
  }

  /**
   * Reads the text as {@code type}, and fits it to the field: a number to any numeric field that
   * can hold it, a date to any date field.
   */
  public static Constant of(String text, Class<?> type, Type field) {
    Object content = parse(text, type);
    Class<?> target = Types.raw(Optionals.contentType(field));
    Class<?> boxed = Types.boxed(target);
    if (boxed.isAssignableFrom(type)) {
      return new Constant(content, Types.raw(field));
    }
    if (target.isPrimitive() && ClassUtils.isAssignable(type, target, true)) {
      Object widened = Array.get(Containers.of(target.arrayType(), List.of(content)), 0);
      return new Constant(widened, target);
    }
    if (Number.class.isAssignableFrom(type) && Number.class.isAssignableFrom(boxed)) {
      return of(text, field);
    }
    if (type == Date.class && boxed != Long.class && Dates.isTarget(boxed)) {
      return new Constant(DateTexts.parseIso(text.strip(), boxed), Types.raw(field));
    }
    throw new IncompatibleValueException(
        ("the constant \"%s\" is of type %s, but the field expects %s. Use the converter"
                + " \"constant\", which takes the field's type.")
            .formatted(text, Types.name(type), Types.name(field)));
  }

  private static Object parse(String text, Class<?> type) {
    if (type.isAssignableFrom(String.class)) {
      return text;
    }
    Notation notation = Notation.of(type);
    if (notation == null) {
      throw new IncompatibleValueException(
          ("the constant \"%s\" cannot be read as %s: expected a field that holds text, a number,"
                  + " an enum, a date or a like value. For a bean, use the converter"
                  + " \"source-to-target-pre-defined\".")
              .formatted(text, Types.name(type)));
    }
    // A single space is a character.
    String bare = text.length() == 1 ? text : text.strip();
    try {
      return notation.parser().apply(bare);
    } catch (RuntimeException malformed) {
      throw new IncompatibleValueException(
          "the constant \"%s\" is not a valid %s: expected %s.%s"
              .formatted(text, name(type), notation.expected(), nearestName(bare, type)),
          malformed);
    }
  }

  private static String name(Class<?> type) {
    Class<?> primitive = ClassUtils.wrapperToPrimitive(type);
    return Types.name(primitive == null ? type : primitive);
  }

  private static String nearestName(String text, Class<?> type) {
    List<String> names = type.isEnum() ? List.copyOf(Enums.byName(type).keySet()) : List.of();
    return Spelling.nearest(text, names) == null ? "" : Spelling.suggest(text, names);
  }
}
