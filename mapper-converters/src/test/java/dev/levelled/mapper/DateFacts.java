package dev.levelled.mapper;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;

/**
 * What a date of any class says, by that class's own accessors. What it does not say is null.
 *
 * @param precision the smallest unit that the class can hold
 */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
record DateFacts(
    Integer year,
    Integer month,
    Integer day,
    LocalTime time,
    Instant instant,
    ChronoUnit precision) {

  static DateFacts of(Object value) {
    if (value instanceof Date date) {
      Calendar calendar = new GregorianCalendar();
      calendar.setTime(date);
      DateFacts all = of(calendar);
      if (date instanceof Timestamp stamp) {
        int nanos = stamp.getNanos();
        return new DateFacts(
            all.year,
            all.month,
            all.day,
            all.time.withNano(nanos),
            all.instant.with(ChronoField.NANO_OF_SECOND, nanos),
            ChronoUnit.NANOS);
      } else if (date instanceof java.sql.Date) {
        return new DateFacts(all.year, all.month, all.day, null, null, ChronoUnit.MILLIS);
      }
      return date instanceof Time
          ? new DateFacts(null, null, null, all.time, null, ChronoUnit.MILLIS)
          : all;
    } else if (value instanceof Calendar calendar) {
      int year = calendar.get(Calendar.YEAR);
      return new DateFacts(
          calendar.get(Calendar.ERA) == GregorianCalendar.AD ? year : 1 - year,
          calendar.get(Calendar.MONTH) + 1,
          calendar.get(Calendar.DAY_OF_MONTH),
          LocalTime.of(
              calendar.get(Calendar.HOUR_OF_DAY),
              calendar.get(Calendar.MINUTE),
              calendar.get(Calendar.SECOND),
              calendar.get(Calendar.MILLISECOND) * 1_000_000),
          calendar.toInstant(),
          ChronoUnit.MILLIS);
    } else if (value instanceof Long millis) {
      DateFacts all = of(Instant.ofEpochMilli(millis));
      return new DateFacts(all.year, all.month, all.day, all.time, all.instant, ChronoUnit.MILLIS);
    } else if (value instanceof Instant instant) {
      return Math.abs(instant.getEpochSecond()) > 3e16
          ? new DateFacts(null, null, null, null, instant, ChronoUnit.NANOS)
          : of(instant.atZone(ZoneId.systemDefault()));
    } else if (value instanceof XMLGregorianCalendar xml) {
      return ofXml(xml);
    }
    TemporalAccessor temporal = (TemporalAccessor) value;
    return new DateFacts(
        field(temporal, ChronoField.YEAR),
        field(temporal, ChronoField.MONTH_OF_YEAR),
        field(temporal, ChronoField.DAY_OF_MONTH),
        temporal.isSupported(ChronoField.NANO_OF_DAY) ? LocalTime.from(temporal) : null,
        temporal.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(temporal) : null,
        ChronoUnit.NANOS);
  }

  private static DateFacts ofXml(XMLGregorianCalendar xml) {
    Integer year = defined(xml.getYear());
    if (year != null) {
      year =
          xml.getEonAndYear().intValueExact()
              + (year < 0 || xml.getEonAndYear().signum() < 0 ? 1 : 0);
    }
    BigDecimal fraction = requireNonNullElse(xml.getFractionalSecond(), BigDecimal.ZERO);
    LocalTime time =
        defined(xml.getHour()) == null
            ? null
            : LocalTime.of(
                xml.getHour(),
                xml.getMinute(),
                xml.getSecond(),
                fraction.movePointRight(9).intValue());
    Instant instant =
        year == null || time == null || defined(xml.getTimezone()) == null
            ? null
            : LocalDate.of(year, xml.getMonth(), xml.getDay())
                .atTime(time)
                .toInstant(ZoneOffset.ofTotalSeconds(60 * xml.getTimezone()));
    return new DateFacts(
        year, defined(xml.getMonth()), defined(xml.getDay()), time, instant, ChronoUnit.NANOS);
  }

  private static Integer defined(int field) {
    return field == DatatypeConstants.FIELD_UNDEFINED ? null : field;
  }

  private static Integer field(TemporalAccessor temporal, ChronoField field) {
    return temporal.isSupported(field) ? temporal.get(field) : null;
  }

  /** Whether the result shows this day and time, as far as both have them. */
  boolean isShownBy(DateFacts result) {
    return agree(year, result.year)
        && agree(month, result.month)
        && agree(day, result.day)
        && agree(time == null ? null : time.truncatedTo(result.precision), result.time);
  }

  boolean isTheInstantOf(DateFacts result) {
    return instant.truncatedTo(result.precision).equals(result.instant);
  }

  private static boolean agree(Object one, Object other) {
    return one == null || other == null || one.equals(other);
  }
}
