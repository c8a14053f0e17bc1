package dev.levelled.mapper.internal.conversion;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/**
 * Makes calendars. One that is made from a legacy date is what Dozer gives: a lenient {@code
 * GregorianCalendar} with the default locale's weeks. They are cloned, because the constructor
 * first works out every field of the present moment.
 */
@SuppressWarnings("JavaUtilDate")
final class Calendars {
  /** A new calendar of that locale, which is only ever read. */
  private record Prototype(Locale locale, GregorianCalendar calendar) {}

  private static volatile Prototype prototype = prototypeOf(Locale.ROOT);

  private Calendars() {}

  static Calendar at(long millis, TimeZone zone) {
    Calendar calendar = (Calendar) blank().clone();
    calendar.setTimeZone(zone);
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  /** A calendar with the instant and zone of the source. */
  static Calendar copy(Calendar source) {
    long millis = source.getTimeInMillis();
    long change = gregorianChange(source);
    Calendar blank = blank();
    if (source.getClass() == GregorianCalendar.class
        && change == WallClock.GREGORIAN_CHANGE
        && source.isLenient()
        && source.getFirstDayOfWeek() == blank.getFirstDayOfWeek()
        && source.getMinimalDaysInFirstWeek() == blank.getMinimalDaysInFirstWeek()) {
      Calendar copy = (Calendar) source.clone();
      copy.setTimeInMillis(millis); // Works out the fields only if the source has not.
      return copy;
    }
    GregorianCalendar copy = (GregorianCalendar) at(millis, source.getTimeZone());
    if (change <= millis && millis < WallClock.GREGORIAN_CHANGE) {
      copy.setGregorianChange(new Date(change)); // Or else the copy would show a Julian day.
      copy.setTimeInMillis(0); // Only a change of its time makes it work out its fields again.
      copy.setTimeInMillis(millis);
    }
    return copy;
  }

  /** As {@link GregorianCalendar#from}, with ISO weeks and no Julian days. */
  static Calendar of(ZonedDateTime moment) {
    Calendar calendar = GregorianCalendar.from(moment);
    calendar.setTimeZone(timeZone(moment.getZone()));
    calendar.setTimeInMillis(calendar.getTimeInMillis()); // Works out the fields in that zone.
    return calendar;
  }

  /** The same kind of calendar, showing that day and time in the system's zone. */
  static Calendar showing(LocalDateTime local) {
    Calendar calendar = GregorianCalendar.from(local.atZone(ZoneId.systemDefault()));
    calendar.setTimeInMillis(
        WallClock.firstMoment(WallClock.gregorianReading(local), calendar.getTimeZone()));
    return calendar;
  }

  /** The JDK silently gives GMT for an id that it cannot read, such as {@code UTC+01:00}. */
  static TimeZone timeZone(ZoneId id) {
    TimeZone zone = TimeZone.getTimeZone(id);
    return id.normalized() instanceof ZoneOffset offset
            && zone.getRawOffset() != offset.getTotalSeconds() * 1000
        ? new SimpleTimeZone(offset.getTotalSeconds() * 1000, id.getId())
        : zone;
  }

  static long gregorianChange(Calendar calendar) {
    return calendar instanceof GregorianCalendar gregorian
        ? gregorian.getGregorianChange().getTime()
        : WallClock.GREGORIAN_CHANGE;
  }

  private static Calendar blank() {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Prototype known = prototype;
    if (!known.locale().equals(locale)) {
      known = prototypeOf(locale);
      prototype = known;
    }
    return known.calendar();
  }

  private static Prototype prototypeOf(Locale locale) {
    return new Prototype(locale, new GregorianCalendar(locale));
  }
}
