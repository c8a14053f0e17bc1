package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.conversion.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans values where either side is a number, text, an enum or a date. */
final class ScalarPlanner {
  private static final Set<Class<?>> PLAIN =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          Instant.class);

  /** Dozer parses the field's date format for these, even to copy them, and may fail on it. */
  private static final Set<Class<?>> FORMATTED =
      Set.of(
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class);

  private ScalarPlanner() {}

  static ValuePlan plan(FieldMap field, Class<?> from, Class<?> declared) {
    Class<?> to = hinted(field, from, declared);
    String format = field.getDateFormat();
    boolean trims = from == String.class && field.isTrimStrings();
    boolean same =
        from == Types.boxed(to)
            && isImmutable(from)
            && !trims
            && (!FORMATTED.contains(from) || isPattern(format));
    return same
        ? new ValuePlan.Same()
        : new ValuePlan.Scalar(from, to, format, trims, field.getDestFieldName());
  }

  /** The field's hint for values of that class, if it has one, and otherwise the declared type. */
  static Class<?> hinted(FieldMap field, Class<?> from, Class<?> declared) {
    return field.getDestHintContainer() == null
        ? declared
        : Objects.requireNonNullElse(field.getDestHintType(from), declared);
  }

  static boolean isImmutable(Class<?> type) {
    return PLAIN.contains(type) || FORMATTED.contains(type) || type.isEnum();
  }

  private static boolean isPattern(@Nullable String format) {
    try {
      return format == null || DateTimeFormatter.ofPattern(format) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
