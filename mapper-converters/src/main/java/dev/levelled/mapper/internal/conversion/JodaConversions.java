package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.levelled.mapper.internal.introspection.Types;
import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Converts to and from Joda-Time's classes as from and to their {@code java.time} counterparts. */
final class JodaConversions {
  private JodaConversions() {}

  /** The conversion between two classes of which at least one is Joda-Time's; null if none. */
  static @Nullable Conversion find(Class<?> source, Class<?> target, @Nullable String format) {
    Class<?> from = requireNonNullElse(JodaValues.counterpart(source), source);
    Class<?> to = requireNonNullElse(JodaValues.counterpart(target), Types.boxed(target));
    if (target == String.class) {
      return Dates.isTarget(from) ? writer(format) : null;
    } else if (source == String.class) {
      return reader(target, Dates.isTarget(to) ? format : null);
    }
    Conversion between = between(from, to);
    if (between == null) {
      return null;
    }
    return value -> {
      Object result = between.convert(from == source ? value : JodaValues.toJava(value));
      return JodaValues.isJoda(target)
          ? JodaValues.fromJava(requireNonNull(result), target)
          : result;
    };
  }

  private static @Nullable Conversion between(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return value -> value;
    }
    return Dates.canConvert(from, to) ? Dates.to(to) : Conversions.ofJdk(from, to);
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
  private static Conversion writer(@Nullable String format) {
    if (format == null) {
      return Object::toString;
    }
    DatePattern pattern = new DatePattern(format);
    return value -> pattern.format((TemporalAccessor) JodaValues.toJava(value));
  }

  private static @Nullable Conversion reader(Class<?> target, @Nullable String format) {
    Notation notation = notation(target);
    if (notation == null) {
      return null;
    }
    Class<?> counterpart = requireNonNull(JodaValues.counterpart(target));
    DatePattern pattern = format == null ? null : new DatePattern(format);
    return value -> {
      String text = ((String) value).strip();
      if (text.isEmpty()) {
        return null;
      }
      try {
        return pattern == null
            ? notation.parser().apply(text)
            : JodaValues.fromJava(pattern.parseAny(text, counterpart), target);
      } catch (DateTimeException | IllegalArgumentException quotesTheText) {
        throw Conversions.notValid(
            target, pattern == null ? notation.expected() : "the date format " + format);
      }
    };
  }
}
