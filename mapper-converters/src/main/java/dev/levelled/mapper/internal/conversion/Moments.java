package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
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
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;

/**
 * Converts between the date types, old and new, by way of {@link ZonedDateTime}. A value with no
 * zone is in the system's zone, as in Dozer's own conversions, so a round trip changes nothing.
 */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
final class Moments {
  private static final DatatypeFactory XML = DatatypeFactory.newDefaultInstance();

  private static final Map<Class<?>, Function<ZonedDateTime, Object>> TARGETS =
      Map.ofEntries(
          Map.entry(Date.class, moment -> Date.from(moment.toInstant())),
          Map.entry(java.sql.Date.class, moment -> java.sql.Date.valueOf(moment.toLocalDate())),
          Map.entry(Time.class, moment -> Time.valueOf(moment.toLocalTime())),
          Map.entry(Timestamp.class, moment -> Timestamp.from(moment.toInstant())),
          Map.entry(Calendar.class, GregorianCalendar::from),
          Map.entry(GregorianCalendar.class, GregorianCalendar::from),
          Map.entry(
              XMLGregorianCalendar.class,
              moment -> XML.newXMLGregorianCalendar(GregorianCalendar.from(moment))),
          Map.entry(Instant.class, ZonedDateTime::toInstant),
          Map.entry(LocalDate.class, ZonedDateTime::toLocalDate),
          Map.entry(LocalTime.class, ZonedDateTime::toLocalTime),
          Map.entry(LocalDateTime.class, ZonedDateTime::toLocalDateTime),
          Map.entry(OffsetDateTime.class, ZonedDateTime::toOffsetDateTime),
          Map.entry(OffsetTime.class, OffsetTime::from),
          Map.entry(ZonedDateTime.class, moment -> moment),
          Map.entry(YearMonth.class, YearMonth::from),
          Map.entry(MonthDay.class, MonthDay::from),
          Map.entry(Year.class, Year::from),
          Map.entry(Long.class, moment -> moment.toInstant().toEpochMilli()));

  private static final Set<Class<?>> WITH_DAY_AND_TIME =
      Set.of(
          Long.class,
          Instant.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class);

  private Moments() {}

  static boolean isTarget(Class<?> type) {
    return TARGETS.containsKey(type);
  }

  /** Whether {@link #convert} has what the target needs in a value of the source class. */
  static boolean canConvert(Class<?> source, Class<?> target) {
    boolean onlyTime = target == LocalTime.class || target == OffsetTime.class;
    if (source == LocalTime.class) {
      return target == Time.class || target == XMLGregorianCalendar.class;
    }
    boolean dated =
        isLegacy(source)
            || (source == LocalDate.class && !onlyTime)
            || WITH_DAY_AND_TIME.contains(source);
    return dated && isTarget(target);
  }

  /** The value by a {@link DateTimeFormatter}'s pattern; an instant is in the system's zone. */
  static String format(TemporalAccessor value, String pattern) {
    return DateTimeFormatter.ofPattern(pattern)
        .format(value instanceof Instant ? zoned(value) : value);
  }

  /** Whether the class is one of the date types from before {@code java.time}. */
  static boolean isLegacy(Class<?> type) {
    return Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type)
        || XMLGregorianCalendar.class.isAssignableFrom(type);
  }

  /**
   * Converts a legacy date, epoch milliseconds, or a {@code java.time} value with a day or time.
   */
  static Object convert(Object value, Class<?> target) {
    if (target == XMLGregorianCalendar.class && value instanceof LocalDate) {
      return xml(value.toString());
    }
    if (target == XMLGregorianCalendar.class && value instanceof LocalDateTime local) {
      return xml(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local));
    }
    if (target == XMLGregorianCalendar.class && value instanceof LocalTime local) {
      return xml(DateTimeFormatter.ISO_LOCAL_TIME.format(local));
    }
    return requireNonNull(TARGETS.get(target)).apply(zoned(value));
  }

  private static ZonedDateTime zoned(Object value) {
    ZoneId zone = ZoneId.systemDefault();
    if (value instanceof java.sql.Date day) {
      return day.toLocalDate().atStartOfDay(zone);
    } else if (value instanceof Time time) {
      return Instant.ofEpochMilli(time.getTime()).atZone(zone);
    } else if (value instanceof Date date) {
      return date.toInstant().atZone(zone);
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
    } else if (value instanceof XMLGregorianCalendar xml) {
      ZonedDateTime moment = xml.toGregorianCalendar().toZonedDateTime();
      BigDecimal fraction = xml.getFractionalSecond();
      return fraction == null ? moment : moment.withNano(fraction.movePointRight(9).intValue());
    } else if (value instanceof Long millis) {
      return Instant.ofEpochMilli(millis).atZone(zone);
    } else if (value instanceof Instant instant) {
      return instant.atZone(zone);
    } else if (value instanceof LocalDate day) {
      return day.atStartOfDay(zone);
    } else if (value instanceof LocalTime time) {
      return time.atDate(LocalDate.EPOCH).atZone(zone);
    } else if (value instanceof LocalDateTime local) {
      return local.atZone(zone);
    }
    return ZonedDateTime.from((TemporalAccessor) value);
  }

  /** Reads an ISO 8601 date, with or without a time and an offset, as a legacy date. */
  static Object parse(String text, Class<?> target) {
    if (target == Time.class) {
      return convert(LocalTime.parse(text), target);
    }
    TemporalAccessor parsed =
        text.indexOf('T') < 0
            ? LocalDate.parse(text)
            : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                text, ZonedDateTime::from, LocalDateTime::from);
    return convert(parsed, target);
  }

  static XMLGregorianCalendar xml(String text) {
    return XML.newXMLGregorianCalendar(text);
  }

  static javax.xml.datatype.Duration xmlDuration(String text) {
    return XML.newDuration(text);
  }
}
