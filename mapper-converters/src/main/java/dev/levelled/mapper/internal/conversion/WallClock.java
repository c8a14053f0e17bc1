package dev.levelled.mapper.internal.conversion;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/**
 * Translates between the milliseconds of a {@code Date} or {@code Calendar} and the day and time
 * that it shows. {@code java.time} cannot do that: the legacy classes count Julian days before 15
 * October 1582, and their zones have other offsets before 1900.
 *
 * <p>A <em>reading</em> is a day and time as milliseconds, before any zone's offset is taken off.
 */
@SuppressWarnings("JavaUtilDate")
final class WallClock {
  /** 15 October 1582, the first Gregorian day. */
  static final long GREGORIAN_CHANGE = -12_219_292_800_000L;

  private static final long DAY = 86_400_000;

  private WallClock() {}

  static LocalDateTime shownBy(Date date, TimeZone zone) {
    return shown(date.getTime(), zone, GREGORIAN_CHANGE);
  }

  /** A calendar that came from {@code java.time} has no Julian days. */
  static LocalDateTime shownBy(Calendar calendar, TimeZone zone) {
    long change = Math.min(Calendars.gregorianChange(calendar), GREGORIAN_CHANGE);
    return shown(calendar.getTimeInMillis(), zone, change);
  }

  private static LocalDateTime shown(long millis, TimeZone zone, long gregorianChange) {
    Instant reading = Instant.ofEpochMilli(millis).plusMillis(zone.getOffset(millis));
    LocalDateTime iso =
        LocalDateTime.ofEpochSecond(reading.getEpochSecond(), reading.getNano(), ZoneOffset.UTC);
    if (gregorianChange == Long.MIN_VALUE || reading.getEpochSecond() >= gregorianChange / 1000) {
      return iso;
    }
    Calendar julian = Calendars.at(millis, zone);
    int year = julian.get(Calendar.YEAR);
    return LocalDate.of(
            julian.get(Calendar.ERA) == GregorianCalendar.AD ? year : 1 - year,
            julian.get(Calendar.MONTH) + 1,
            julian.get(Calendar.DAY_OF_MONTH))
        .atTime(iso.toLocalTime());
  }

  /** The reading of a {@code Date} that shows this. Throws for the ten days that 1582 skipped. */
  static long reading(LocalDateTime shown) {
    long iso = gregorianReading(shown);
    if (iso >= GREGORIAN_CHANGE) {
      return iso;
    }
    int year = shown.getYear();
    Calendar julian = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
    julian.clear();
    julian.setLenient(false);
    julian.set(Calendar.ERA, year > 0 ? GregorianCalendar.AD : GregorianCalendar.BC);
    julian.set(year > 0 ? year : 1 - year, shown.getMonthValue() - 1, shown.getDayOfMonth());
    return Math.addExact(julian.getTimeInMillis(), Math.floorMod(iso, DAY));
  }

  /** The reading of a calendar that has no Julian days. */
  static long gregorianReading(LocalDateTime shown) {
    return shown.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  /** When the zone's clocks first give the reading. A time that they skip moves on by the gap. */
  static long firstMoment(long reading, TimeZone zone) {
    int before = zone.getOffset(Math.subtractExact(reading, DAY));
    return zone.getOffset(reading - before) == before
        ? reading - before
        : lastMoment(reading, zone);
  }

  /** The same, but the second time where the clocks were put back. */
  static long lastMoment(long reading, TimeZone zone) {
    int after = zone.getOffset(Math.addExact(reading, DAY));
    return zone.getOffset(reading - after) == after
        ? reading - after
        : reading - zone.getOffset(Math.subtractExact(reading, DAY));
  }
}
