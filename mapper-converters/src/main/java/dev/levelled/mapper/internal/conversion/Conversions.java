package dev.levelled.mapper.internal.conversion;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.io.File;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The conversions that Dozer lacks. Those that it has are {@link Scalars}. */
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

  private static final Pattern MILLIS = Pattern.compile("[+-]?\\d+");

  private Conversions() {}

  /** Whether the class is a {@code java.time} type or another value that Dozer knows poorly. */
  public static boolean isAdded(Class<?> type) {
    return isValue(type) || Dates.isJavaTimeOfDozer(type);
  }

  private static boolean isValue(Class<?> type) {
    for (Class<?> value : VALUES) {
      if (value.isAssignableFrom(type)) {
        return true;
      }
    }
    return JodaValues.isJoda(type);
  }

  /** The conversion from a value's runtime class to a target; null if Dozer has one, or nobody. */
  public static @Nullable Conversion find(Class<?> source, Class<?> target) {
    return find(source, target, null);
  }

  /** The same under a field's date format. It returns null for text that is left to Scalars. */
  public static @Nullable Conversion find(
      Class<?> source, Class<?> target, @Nullable String format) {
    if (target.isAssignableFrom(source)) {
      return !Scalars.isScalar(source) && isValue(source) ? Conversions::copy : null;
    } else if (JodaValues.isJoda(source) || JodaValues.isJoda(target)) {
      Conversion joda = JodaConversions.find(source, target, format);
      return joda == null ? null : inRange(source, target, joda);
    }
    return source == String.class ? fromText(target, format) : ofJdk(source, target);
  }

  /** The conversion between two different classes of the JDK, if Dozer lacks it. */
  static @Nullable Conversion ofJdk(Class<?> source, Class<?> target) {
    if (target == Year.class && (source == Integer.class || source == Short.class)) {
      return inRange(source, target, value -> Year.of(((Number) value).intValue()));
    } else if (TimeZone.class.isAssignableFrom(source) && target == ZoneId.class) {
      return inRange(source, target, value -> ((TimeZone) value).toZoneId());
    } else if (ZoneId.class.isAssignableFrom(source) && target == TimeZone.class) {
      return value -> Calendars.timeZone((ZoneId) value);
    }
    Class<?> boxed = Types.boxed(target);
    return Dates.isAdded(source, boxed) ? inRange(source, target, Dates.to(boxed)) : null;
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

  /** Its conversion gives null for the text that Dozer reads itself: by a format, or as millis. */
  private static @Nullable Conversion fromText(Class<?> target, @Nullable String format) {
    boolean legacy = Dates.isLegacy(target);
    boolean dozerParses = target == Instant.class || target == URI.class;
    Notation notation = !dozerParses && (legacy || isAdded(target)) ? Notation.of(target) : null;
    if (notation == null) {
      return null;
    } else if (format != null && (legacy || Dates.isJavaTimeOfDozer(target))) {
      return value -> null;
    }
    // Dozer writes a Year, YearMonth or MonthDay by the format, so that is tried after ISO 8601.
    DatePattern pattern = format != null && Dates.isTarget(target) ? new DatePattern(format) : null;
    return value -> {
      String text = ((String) value).strip();
      if (text.isEmpty() || (legacy && MILLIS.matcher(text).matches())) {
        return null;
      }
      try {
        return notation.parser().apply(text);
      } catch (RuntimeException quotesTheText) {
        if (target == Locale.class) {
          return null; // Dozer makes a Locale of any text.
        } else if (pattern == null) {
          throw notValid(target, notation.expected());
        }
      }
      try {
        return pattern.parseAny(text, target);
      } catch (DateTimeException quotesTheText) {
        throw notValid(target, notation.expected() + ", or the date format " + format);
      }
    };
  }

  static IncompatibleValueException notValid(Class<?> target, String expected) {
    return new IncompatibleValueException(
        "the text is not a valid " + Types.name(target) + ": expected " + expected + ".");
  }

  private static Conversion inRange(Class<?> source, Class<?> target, Conversion conversion) {
    return value -> {
      try {
        return conversion.convert(value);
      } catch (DateTimeException | ArithmeticException | IllegalArgumentException quotesTheValue) {
        throw new IncompatibleValueException(ScalarFailures.outOfRange(source, target));
      }
    };
  }
}
