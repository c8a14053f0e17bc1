package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.converters.ConversionException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;

/**
 * Converts between the date types, old and new, and epoch milliseconds.
 *
 * <p>Between two points in time, the instant stays. To or from a value that has no zone, the day
 * and the time of day stay, as the other value shows them in its own zone or else in the system's.
 */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
final class Dates {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private static final Map<Class<?>, Conversion> BY_TARGET =
      Map.ofEntries(
          Map.entry(Date.class, value -> new Date(millis(value))),
          Map.entry(java.sql.Date.class, value -> new java.sql.Date(millis(withoutTime(value)))),
          Map.entry(Time.class, value -> new Time(millis(withoutDay(value)))),
          Map.entry(Timestamp.class, value -> withNanos(new Timestamp(millis(value)), value)),
          Map.entry(Calendar.class, Dates::calendar),
          Map.entry(GregorianCalendar.class, Dates::calendar),
          Map.entry(XMLGregorianCalendar.class, Dates::xml),
          Map.entry(Long.class, Dates::epochMillis),
          Map.entry(Instant.class, Dates::instant),
          Map.entry(ZonedDateTime.class, Dates::zoned),
          Map.entry(OffsetDateTime.class, value -> zoned(value).toOffsetDateTime()),
          Map.entry(OffsetTime.class, Dates::offsetTime),
          Map.entry(LocalDateTime.class, Dates::localDateTime),
          Map.entry(LocalDate.class, value -> LocalDate.from(fields(value))),
          Map.entry(LocalTime.class, value -> LocalTime.from(fields(value))),
          Map.entry(YearMonth.class, value -> YearMonth.from(fields(value))),
          Map.entry(MonthDay.class, value -> MonthDay.from(fields(value))),
          Map.entry(Year.class, value -> Year.from(fields(value))));

  private static final Set<Class<?>> WITH_DAY_AND_TIME =
      Set.of(Instant.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class);

  private Dates() {}

  static boolean isTarget(Class<?> type) {
    return BY_TARGET.containsKey(type);
  }

  /** Whether the class is one of the date types from before {@code java.time}. */
  static boolean isLegacy(Class<?> type) {
    return Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type)
        || XMLGregorianCalendar.class.isAssignableFrom(type);
  }

  /** Whether the class is one of the seven of {@code java.time} that Dozer converts to. */
  static boolean isJavaTimeOfDozer(Class<?> type) {
    return WITH_DAY_AND_TIME.contains(type)
        || type == LocalDate.class
        || type == LocalTime.class
        || type == OffsetTime.class;
  }

  /** Whether every value of the source class has what the target needs. */
  static boolean canConvert(Class<?> source, Class<?> target) {
    if (source == LocalTime.class || source == OffsetTime.class) {
      return target == Time.class || target == XMLGregorianCalendar.class;
    } else if (source == Year.class || source == YearMonth.class || source == MonthDay.class) {
      return target == XMLGregorianCalendar.class;
    } else if (source == LocalDate.class) {
      return isTarget(target) && target != LocalTime.class && target != OffsetTime.class;
    }
    return isTarget(target)
        && (source == Long.class || isLegacy(source) || WITH_DAY_AND_TIME.contains(source));
  }

  /** Whether these two different classes convert here, and do not in Dozer. */
  static boolean isAdded(Class<?> source, Class<?> target) {
    if (source == target || !canConvert(source, target)) {
      return false;
    } else if (source == Long.class) {
      return target == Instant.class;
    } else if (isLegacy(target)) {
      return !isLegacy(source);
    } else if (target == Long.class) {
      return !Date.class.isAssignableFrom(source) && !Calendar.class.isAssignableFrom(source);
    } else if (source == LocalDateTime.class) {
      return target != LocalDate.class && target != LocalTime.class;
    }
    // Dozer calls toInstant() on any Date, which throws for these two.
    boolean instant =
        Date.class.isAssignableFrom(source)
            ? source != java.sql.Date.class && source != Time.class
            : WITH_DAY_AND_TIME.contains(source);
    return !(instant && isJavaTimeOfDozer(target));
  }

  /** The conversion of any date to the target, which may be an application's subclass of Date. */
  static Conversion to(Class<?> target) {
    Conversion known = BY_TARGET.get(target);
    if (known != null) {
      return known;
    } else if (!Date.class.isAssignableFrom(target)) {
      return Calendar.class.isAssignableFrom(target) ? Dates::calendar : Dates::xml;
    }
    return value -> {
      try {
        Object date = target.getConstructor(long.class).newInstance(millis(value));
        return date instanceof Timestamp stamp ? withNanos(stamp, value) : date;
      } catch (ReflectiveOperationException e) {
        throw new ConversionException(e);
      }
    };
  }

  static Object convert(Object value, Class<?> target) {
    return requireNonNull(to(target).convert(value));
  }

  /** The time of the {@code Date} that stands for the value. */
  private static long millis(Object value) {
    if (value instanceof Date date) {
      return date.getTime();
    } else if (value instanceof Calendar calendar) {
      return calendar.getTimeInMillis();
    } else if (value instanceof Long millis) {
      return millis;
    } else if (value instanceof XMLGregorianCalendar xml) {
      return XmlDates.millis(xml);
    } else if (isLocal(value)) {
      return WallClock.firstMoment(WallClock.reading(localDateTime(value)), TimeZone.getDefault());
    }
    return instant(value).toEpochMilli();
  }

  private static boolean isLocal(Object value) {
    return value instanceof LocalDate || value instanceof LocalDateTime;
  }

  /** Only a {@code java.time} value loses its time. A legacy date stays whole, as in Dozer. */
  private static Object withoutTime(Object value) {
    return value instanceof TemporalAccessor ? LocalDate.from(fields(value)) : value;
  }

  /** Likewise, only a {@code java.time} value is moved to 1 January 1970. */
  private static Object withoutDay(Object value) {
    if (value instanceof LocalDate) {
      return LocalDate.EPOCH;
    }
    return value instanceof TemporalAccessor
        ? LocalTime.from(fields(value)).atDate(LocalDate.EPOCH)
        : value;
  }

  private static Timestamp withNanos(Timestamp stamp, Object value) {
    stamp.setNanos(stamp.getNanos() + nanosOfMilli(value));
    return stamp;
  }

  /** The part of the value that is finer than {@link #millis}. */
  private static int nanosOfMilli(Object value) {
    int nanos = 0;
    if (value instanceof Timestamp stamp) {
      nanos = stamp.getNanos();
    } else if (value instanceof XMLGregorianCalendar xml) {
      nanos = XmlDates.nanos(xml);
    } else if (value instanceof TemporalAccessor time && !(value instanceof LocalDate)) {
      nanos = time.get(ChronoField.NANO_OF_SECOND);
    }
    return nanos % NANOS_PER_MILLI;
  }

  private static Object epochMillis(Object value) {
    if (value instanceof XMLGregorianCalendar xml && XmlDates.isYear(xml)) {
      return (long) xml.getYear(); // Dozer reads its text as a number.
    }
    return value instanceof Date date ? date.getTime() : instant(value).toEpochMilli();
  }

  private static Instant instant(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    }
    // A java.sql.Date stands for a whole day, whatever its milliseconds.
    boolean inMillis = value instanceof Date || value instanceof Calendar || value instanceof Long;
    return inMillis && !(value instanceof java.sql.Date)
        ? Instant.ofEpochMilli(millis(value)).plusNanos(nanosOfMilli(value))
        : zoned(value).toInstant();
  }

  private static ZonedDateTime zoned(Object value) {
    if (value instanceof java.sql.Date || value instanceof LocalDate) {
      return LocalDate.from(fields(value)).atStartOfDay(ZoneId.systemDefault());
    } else if (value instanceof LocalDateTime local) {
      return local.atZone(ZoneId.systemDefault());
    } else if (value instanceof Calendar calendar) {
      return instant(value).atZone(calendar.getTimeZone().toZoneId());
    } else if (value instanceof XMLGregorianCalendar xml) {
      return XmlDates.zoned(xml);
    } else if (value instanceof Date || value instanceof Long || value instanceof Instant) {
      return instant(value).atZone(ZoneId.systemDefault());
    }
    return ZonedDateTime.from((TemporalAccessor) value);
  }

  private static OffsetTime offsetTime(Object value) {
    return value instanceof OffsetTime time ? time : OffsetTime.from(zoned(value));
  }

  /** The day and time that the value shows, as far as it has them. */
  private static TemporalAccessor fields(Object value) {
    if (value instanceof java.sql.Date day) {
      return WallClock.shownBy(day, TimeZone.getDefault()).truncatedTo(ChronoUnit.DAYS);
    } else if (value instanceof Date date) {
      return WallClock.shownBy(date, TimeZone.getDefault()).plusNanos(nanosOfMilli(date));
    } else if (value instanceof Calendar calendar) {
      return WallClock.shownBy(calendar, calendar.getTimeZone());
    } else if (value instanceof XMLGregorianCalendar xml) {
      return XmlDates.fields(xml);
    }
    return value instanceof Long || value instanceof Instant
        ? LocalDateTime.ofInstant(instant(value), ZoneId.systemDefault())
        : (TemporalAccessor) value;
  }

  private static LocalDateTime localDateTime(Object value) {
    return value instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(fields(value));
  }

  private static Calendar calendar(Object value) {
    if (value instanceof Calendar calendar) {
      return Calendars.copy(calendar);
    } else if (value instanceof XMLGregorianCalendar xml) {
      return Calendars.at(millis(xml), xml.getTimeZone(DatatypeConstants.FIELD_UNDEFINED));
    } else if (isLocal(value)) {
      return Calendars.showing(localDateTime(value));
    }
    return value instanceof TemporalAccessor
        ? Calendars.of(zoned(value))
        : Calendars.at(millis(value), TimeZone.getDefault());
  }

  private static XMLGregorianCalendar xml(Object value) {
    if (value instanceof Date date) {
      TimeZone zone = XmlDates.writable(TimeZone.getDefault(), date.getTime());
      LocalDateTime shown = WallClock.shownBy(date, zone).plusNanos(nanosOfMilli(date));
      return XmlDates.of(shown, zone.getOffset(date.getTime()));
    } else if (value instanceof Calendar calendar) {
      TimeZone zone = XmlDates.writable(calendar.getTimeZone(), millis(calendar));
      return XmlDates.of(WallClock.shownBy(calendar, zone), zone.getOffset(millis(calendar)));
    } else if (value instanceof XMLGregorianCalendar xml) {
      return (XMLGregorianCalendar) xml.clone();
    }
    return XmlDates.of(
        value instanceof Long || value instanceof Instant ? zoned(value) : fields(value));
  }
}
