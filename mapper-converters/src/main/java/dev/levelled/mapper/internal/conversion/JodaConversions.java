package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Converts to and from Joda-Time's classes as from and to their {@code java.time} counterparts. */
final class JodaConversions {
  private JodaConversions() {}

  /** The conversion between two classes of which at least one is Joda-Time's; null if none. */
  static @Nullable Conversion find(Class<?> source, Class<?> target) {
    Class<?> from = requireNonNullElse(JodaValues.counterpart(source), source);
    Class<?> to = requireNonNullElse(JodaValues.counterpart(target), Types.boxed(target));
    if (target == String.class) {
      return Moments.isTarget(from) ? JodaConversions::format : null;
    }
    if (source == String.class) {
      Notation notation = notation(target);
      return notation == null
          ? null
          : (text, format) -> parse((String) text, format, target, notation);
    }
    Conversion between = between(from, to);
    if (between == null) {
      return null;
    }
    return (value, format) -> {
      Object result = between.convert(from == source ? value : JodaValues.toJava(value), format);
      return JodaValues.isJoda(target)
          ? JodaValues.fromJava(requireNonNull(result), target)
          : result;
    };
  }

  private static @Nullable Conversion between(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return (value, format) -> value;
    }
    return Moments.canConvert(from, to)
        ? (value, format) -> Moments.convert(value, to)
        : Conversions.ofJdk(from, to);
  }

  /** How a value of Joda-Time's class is written; null for any class that has no counterpart. */
  static @Nullable Notation notation(Class<?> type) {
    Class<?> counterpart = JodaValues.counterpart(type);
    Notation notation = counterpart == null ? null : Notation.of(counterpart);
    return notation == null
        ? null
        : new Notation(
            notation.expected(), text -> JodaValues.fromJava(notation.parser().apply(text), type));
  }

  /** Without a format the text is Joda-Time's own, as in Dozer. */
  private static Object format(Object value, @Nullable String format) {
    return format == null
        ? value.toString()
        : Moments.format((TemporalAccessor) JodaValues.toJava(value), format);
  }

  private static @Nullable Object parse(
      String given, @Nullable String format, Class<?> target, Notation notation) {
    String text = given.strip();
    Class<?> counterpart = requireNonNull(JodaValues.counterpart(target));
    boolean formatted = format != null && Moments.isTarget(counterpart);
    if (text.isEmpty()) {
      return null;
    }
    try {
      if (!formatted) {
        return notation.parser().apply(text);
      }
      TemporalAccessor parsed =
          DateTimeFormatter.ofPattern(format)
              .parseBest(
                  text,
                  ZonedDateTime::from,
                  LocalDateTime::from,
                  LocalDate::from,
                  LocalTime::from,
                  YearMonth::from,
                  MonthDay::from);
      return JodaValues.fromJava(
          counterpart.isInstance(parsed) ? parsed : Moments.convert(parsed, counterpart), target);
    } catch (DateTimeException | IllegalArgumentException quotesTheText) {
      throw new IncompatibleValueException(
          "the text is not a valid "
              + Types.name(target)
              + ": expected "
              + (formatted ? "the date format " + format : notation.expected())
              + ".");
    }
  }
}
