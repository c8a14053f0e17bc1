package dev.levelled.mapper.internal.conversion;

import static javax.xml.datatype.DatatypeConstants.FIELD_UNDEFINED;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.TimeZone;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Reads and makes {@code XMLGregorianCalendar}s field by field. The JDK's own way leads through a
 * {@code GregorianCalendar}, which is slow, drops microseconds and shifts the days before 1582.
 */
@SuppressWarnings("JavaTimeDefaultTimeZone")
final class XmlDates {
  static final DatatypeFactory FACTORY = DatatypeFactory.newDefaultInstance();

  private static final int MINUTE = 60_000;
  private static final int LARGEST_OFFSET = 14 * 60 * MINUTE;

  private XmlDates() {}

  /** The day and time. What the value lacks is taken from the start of 1970, as by the JDK. */
  static LocalDateTime fields(XMLGregorianCalendar xml) {
    if (xml.getEon() != null) {
      throw new DateTimeException("the year has more than nine digits");
    }
    int month = or(xml.getMonth(), 1);
    int day = or(xml.getDay(), 1);
    int year = or(xml.getYear(), month == 2 && day == 29 ? 1972 : 1970);
    long seconds =
        or(xml.getHour(), 0) * 3600L + or(xml.getMinute(), 0) * 60L + or(xml.getSecond(), 0);
    // XML has no year 0, and allows the hour 24 and a leap second.
    return LocalDateTime.of(year < 0 ? year + 1 : year, month, day, 0, 0, 0, nanos(xml))
        .plusSeconds(seconds);
  }

  private static int or(int field, int absent) {
    return field == FIELD_UNDEFINED ? absent : field;
  }

  static int nanos(XMLGregorianCalendar xml) {
    BigDecimal fraction = xml.getFractionalSecond();
    return fraction == null ? 0 : fraction.movePointRight(9).intValue();
  }

  /** Whether the value is a bare year, such as {@code 2020}. */
  static boolean isYear(XMLGregorianCalendar xml) {
    return xml.getYear() != FIELD_UNDEFINED
        && xml.getEon() == null
        && xml.getMonth() == FIELD_UNDEFINED
        && xml.getTimezone() == FIELD_UNDEFINED;
  }

  /** The time of the {@code Date} that shows the value's day and time in the value's zone. */
  static long millis(XMLGregorianCalendar xml) {
    long reading = WallClock.reading(fields(xml));
    return xml.getTimezone() == FIELD_UNDEFINED
        ? WallClock.lastMoment(reading, TimeZone.getDefault())
        : Math.subtractExact(reading, (long) xml.getTimezone() * MINUTE);
  }

  static ZonedDateTime zoned(XMLGregorianCalendar xml) {
    if (xml.getTimezone() == FIELD_UNDEFINED) {
      return fields(xml).atZone(ZoneId.systemDefault()).withLaterOffsetAtOverlap();
    }
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(xml.getTimezone() * 60);
    return fields(xml).atZone(ZoneId.ofOffset("GMT", offset));
  }

  /** The zone if XML can write the offset that it has at that time, and otherwise UTC. */
  static TimeZone writable(TimeZone zone, long millis) {
    return isWritable(zone.getOffset(millis)) ? zone : TimeZone.getTimeZone(ZoneOffset.UTC);
  }

  private static boolean isWritable(int offsetMillis) {
    return offsetMillis % MINUTE == 0 && Math.abs(offsetMillis) <= LARGEST_OFFSET;
  }

  /** A point in time. Like the JDK, it always writes the milliseconds. */
  static XMLGregorianCalendar of(LocalDateTime shown, int offsetMillis) {
    XMLGregorianCalendar xml = FACTORY.newXMLGregorianCalendar();
    setYear(xml, shown.getYear());
    xml.setMonth(shown.getMonthValue());
    xml.setDay(shown.getDayOfMonth());
    xml.setTime(
        shown.getHour(), shown.getMinute(), shown.getSecond(), fraction(shown.getNano(), 3));
    xml.setTimezone(offsetMillis / MINUTE);
    return xml;
  }

  /** A value with just the fields that the source has. */
  static XMLGregorianCalendar of(TemporalAccessor value) {
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      OffsetDateTime moment = OffsetDateTime.from(value);
      if (!isWritable(offsetMillis(moment))) {
        moment = moment.withOffsetSameInstant(ZoneOffset.UTC);
      }
      return of(moment.toLocalDateTime(), offsetMillis(moment));
    }
    XMLGregorianCalendar xml = FACTORY.newXMLGregorianCalendar();
    if (value.isSupported(ChronoField.YEAR)) {
      setYear(xml, value.get(ChronoField.YEAR));
    }
    xml.setMonth(field(value, ChronoField.MONTH_OF_YEAR));
    xml.setDay(field(value, ChronoField.DAY_OF_MONTH));
    if (value instanceof OffsetTime time) {
      if (!isWritable(offsetMillis(time))) {
        return of(time.withOffsetSameInstant(ZoneOffset.UTC));
      }
      xml.setTimezone(offsetMillis(time) / MINUTE);
    }
    if (value.isSupported(ChronoField.NANO_OF_DAY)) {
      LocalTime time = LocalTime.from(value);
      xml.setTime(time.getHour(), time.getMinute(), time.getSecond(), fraction(time.getNano(), 0));
    }
    return xml;
  }

  private static int offsetMillis(TemporalAccessor value) {
    return value.get(ChronoField.OFFSET_SECONDS) * 1000;
  }

  private static int field(TemporalAccessor value, ChronoField field) {
    return value.isSupported(field) ? value.get(field) : FIELD_UNDEFINED;
  }

  private static void setYear(XMLGregorianCalendar xml, int isoYear) {
    xml.setYear(isoYear > 0 ? isoYear : isoYear - 1);
  }

  /** The fraction of a second with at least that many digits; null if it needs none. */
  private static @Nullable BigDecimal fraction(int nanos, int leastDigits) {
    int unscaled = nanos;
    int digits = 9;
    for (; digits > leastDigits && unscaled % 10 == 0; digits--) {
      unscaled /= 10;
    }
    return digits == 0 ? null : BigDecimal.valueOf(unscaled, digits);
  }
}
