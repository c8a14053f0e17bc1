package dev.levelled.mapper.internal.conversion;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.io.File;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Time;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The conversions that stock Dozer fails at. Whatever it can do is left to it. */
public final class Conversions {
  /** Values that Dozer mistakes for beans. */
  private static final List<Class<?>> VALUES =
      List.of(
          Duration.class,
          Period.class,
          Year.class,
          YearMonth.class,
          MonthDay.class,
          ZoneId.class,
          UUID.class,
          URI.class,
          URL.class,
          Currency.class,
          Locale.class,
          Charset.class,
          Path.class,
          File.class,
          Pattern.class,
          InetAddress.class,
          TimeZone.class,
          QName.class,
          XMLGregorianCalendar.class,
          javax.xml.datatype.Duration.class);

  /** Most values are of these classes, and are spared the search. */
  private static final Set<Class<?>> USUAL =
      Set.of(
          String.class, Integer.class, Long.class, Double.class, Boolean.class, BigDecimal.class);

  private static final Set<Class<?>> ZONED = Set.of(ZonedDateTime.class, OffsetDateTime.class);
  private static final Set<Class<?>> LOCAL =
      Set.of(LocalDate.class, LocalTime.class, LocalDateTime.class);

  /** The {@code java.time} types that Dozer parses when the field has a date format. */
  private static final Set<Class<?>> FORMATTED =
      Set.of(
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          OffsetTime.class,
          ZonedDateTime.class);

  private static final Pattern MILLIS = Pattern.compile("[+-]?\\d+");

  private Conversions() {}

  /** Whether the class is a {@code java.time} type or another value that Dozer knows poorly. */
  public static boolean isAdded(Class<?> type) {
    return isValue(type) || type == Instant.class || FORMATTED.contains(type);
  }

  private static boolean isValue(Class<?> type) {
    if (JodaValues.isJoda(type)) {
      return true;
    }
    for (Class<?> value : VALUES) {
      if (value.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  /** The conversion from a value's runtime class to a target; null where Dozer's own applies. */
  public static @Nullable Conversion find(Class<?> source, Class<?> target) {
    if ((source == target || target.isPrimitive()) && USUAL.contains(source)) {
      return null;
    }
    if (target.isAssignableFrom(source)) {
      return isValue(source) ? (value, format) -> copy(value) : null;
    }
    return JodaValues.isJoda(source) || JodaValues.isJoda(target)
        ? ofJoda(source, target)
        : ofJdk(source, target);
  }

  private static @Nullable Conversion ofJoda(Class<?> source, Class<?> target) {
    Conversion conversion = JodaConversions.find(source, target);
    return conversion == null ? null : guarded(source, target, conversion);
  }

  /** The conversion between two different classes of the JDK, if Dozer lacks it. */
  static @Nullable Conversion ofJdk(Class<?> source, Class<?> target) {
    if (source == String.class) {
      return fromText(target);
    }
    if (target == Year.class && (source == Integer.class || source == Short.class)) {
      return guarded(source, target, (value, format) -> Year.of(((Number) value).intValue()));
    }
    if (TimeZone.class.isAssignableFrom(source) && target == ZoneId.class) {
      return (value, format) -> ((TimeZone) value).toZoneId();
    }
    if (ZoneId.class.isAssignableFrom(source) && target == TimeZone.class) {
      return (value, format) -> TimeZone.getTimeZone((ZoneId) value);
    }
    Class<?> boxed = Types.boxed(target);
    return Moments.isTarget(boxed) && dozerLacks(source, boxed)
        ? guarded(source, target, (value, format) -> Moments.convert(value, boxed))
        : null;
  }

  /** An immutable value itself; a copy of a mutable one. */
  @SuppressWarnings("JavaUtilDate")
  public static Object copy(Object value) {
    if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Calendar calendar) {
      return calendar.clone();
    } else if (value instanceof XMLGregorianCalendar xml) {
      return xml.clone();
    } else if (JodaValues.isJoda(value.getClass())) {
      return JodaValues.copy(value);
    }
    return value instanceof TimeZone zone ? zone.clone() : value;
  }

  /** Whether a value of the source class can give the date type, and Dozer cannot make it. */
  private static boolean dozerLacks(Class<?> source, Class<?> target) {
    if (source == LocalTime.class) {
      return target == Time.class || target == XMLGregorianCalendar.class;
    }
    boolean modern = source == Instant.class || ZONED.contains(source) || LOCAL.contains(source);
    if (target == Long.class || Moments.isLegacy(target)) {
      return modern;
    }
    boolean dozersTarget = target == Instant.class || FORMATTED.contains(target);
    if (source == Long.class) {
      return target == Instant.class;
    }
    if (source == LocalDateTime.class) {
      return !LOCAL.contains(target);
    }
    if (source == LocalDate.class) {
      return target != LocalTime.class && target != OffsetTime.class;
    }
    if (source == java.sql.Date.class || source == Time.class) {
      return true; // Their toInstant(), which Dozer calls, throws.
    }
    return (modern || Date.class.isAssignableFrom(source))
        ? !dozersTarget
        : Moments.isLegacy(source);
  }

  private static @Nullable Conversion fromText(Class<?> target) {
    boolean legacy = Moments.isLegacy(target);
    boolean dozerParses = target == Instant.class || target == URI.class;
    Notation notation = !dozerParses && (legacy || isAdded(target)) ? Notation.of(target) : null;
    if (notation == null) {
      return null;
    }
    return (value, format) -> {
      String text = ((String) value).strip();
      boolean formatted = format != null && (legacy || FORMATTED.contains(target));
      if (text.isEmpty() || formatted || (legacy && MILLIS.matcher(text).matches())) {
        return null;
      }
      try {
        return notation.parser().apply(text);
      } catch (RuntimeException malformed) {
        // Dozer makes a Locale of any text. The exception is dropped because it quotes the text.
        return target == Locale.class ? null : partOfDate(text, target, format, notation);
      }
    };
  }

  /** Dozer writes these types with the field's date format, so they are read with it too. */
  private static Object partOfDate(
      String text, Class<?> target, @Nullable String format, Notation notation) {
    String expected =
        "the text is not a valid " + Types.name(target) + ": expected " + notation.expected();
    if (format == null || !Moments.isTarget(target)) {
      throw new IncompatibleValueException(expected + ".");
    }
    try {
      TemporalAccessor parsed = DateTimeFormatter.ofPattern(format).parse(text);
      if (target == Year.class) {
        return Year.from(parsed);
      }
      return target == YearMonth.class ? YearMonth.from(parsed) : MonthDay.from(parsed);
    } catch (DateTimeException malformed) {
      throw new IncompatibleValueException(expected + ", or the date format " + format + ".");
    }
  }

  private static Conversion guarded(Class<?> source, Class<?> target, Conversion conversion) {
    return (value, format) -> {
      try {
        return conversion.convert(value, format);
      } catch (DateTimeException | ArithmeticException | IllegalArgumentException quotesTheValue) {
        throw new IncompatibleValueException(
            "the " + Types.name(source) + " is outside the range of " + Types.name(target) + ".");
      }
    };
  }
}
