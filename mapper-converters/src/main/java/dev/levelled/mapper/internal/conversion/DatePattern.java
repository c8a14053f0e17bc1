package dev.levelled.mapper.internal.conversion;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field's {@code date-format}. Like Dozer, it follows the default locale and zone of each moment,
 * and a faulty pattern fails only when it is used.
 */
@SuppressWarnings("JavaUtilDate")
final class DatePattern {
  private static final Pattern SHORT_YEAR = Pattern.compile("(?<![yY])[yY]{1,2}(?![yY])");

  /** The century of a two-digit year depends on when the format was made, so it must be recent. */
  private static final long SHORT_YEAR_REUSE_MILLIS = 1000;

  private record Legacy(SimpleDateFormat format, Locale locale, long madeAt) {}

  private final String pattern;
  private final boolean hasShortYear;

  /**
   * One thread at a time borrows this, because making one costs several times its use. A thread
   * that finds it gone makes its own.
   */
  private final AtomicReference<@Nullable Legacy> idle = new AtomicReference<>();

  private volatile @Nullable DateTimeFormatter formatter;

  DatePattern(String pattern) {
    this.pattern = pattern;
    hasShortYear = SHORT_YEAR.matcher(pattern).find();
  }

  String format(Date date) {
    Legacy legacy = borrow();
    String text = legacy.format().format(date);
    idle.setRelease(legacy);
    return text;
  }

  Date parseDate(String text) {
    Legacy legacy = borrow();
    Date date = legacy.format().parse(text, new ParsePosition(0));
    idle.setRelease(legacy);
    if (date == null) {
      throw new IllegalArgumentException("the text does not have the date format");
    }
    return date;
  }

  private Legacy borrow() {
    Legacy legacy = idle.getAndSet(null);
    Locale locale = Locale.getDefault();
    if (legacy == null
        || !legacy.locale().equals(locale)
        || (hasShortYear
            && System.currentTimeMillis() - legacy.madeAt() > SHORT_YEAR_REUSE_MILLIS)) {
      return new Legacy(new SimpleDateFormat(pattern, locale), locale, System.currentTimeMillis());
    }
    // The default may have changed, and parsing a zone changes the format's own.
    legacy.format().setTimeZone(TimeZone.getDefault());
    return legacy;
  }

  String format(TemporalAccessor value) {
    return formatter().format(value instanceof Instant instant ? instant.atZone(zone()) : value);
  }

  /** Reads whatever the pattern has of a date, and converts that to the target. */
  Object parseAny(String text, Class<?> target) {
    TemporalAccessor parsed = formatter().parse(text);
    LocalDate day = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (day == null) {
      return Dates.convert(parsed, target);
    } else if (time == null && hasPartOfTime(parsed)) {
      throw new DateTimeException("the pattern has only part of a time, such as hh without a");
    }
    LocalDateTime local = day.atTime(time == null ? LocalTime.MIDNIGHT : time);
    ZoneId zone = parsed.query(TemporalQueries.zone());
    if (zone == null) {
      return Dates.convert(target == Instant.class ? local.atZone(zone()) : local, target);
    }
    return Dates.convert(time == null ? local.atZone(zone) : ZonedDateTime.from(parsed), target);
  }

  private static boolean hasPartOfTime(TemporalAccessor parsed) {
    return parsed.isSupported(ChronoField.HOUR_OF_AMPM)
        || parsed.isSupported(ChronoField.MINUTE_OF_HOUR);
  }

  /** The zone of an instant's text. A pattern with the letter Z in quotes says that it is UTC. */
  @SuppressWarnings("JavaTimeDefaultTimeZone")
  private ZoneId zone() {
    return pattern.contains("'Z'") ? ZoneOffset.UTC : ZoneId.systemDefault();
  }

  DateTimeFormatter formatter() {
    DateTimeFormatter known = formatter;
    if (known == null) {
      known = DateTimeFormatter.ofPattern(pattern);
      formatter = known;
    }
    return known.withLocale(Locale.getDefault(Locale.Category.FORMAT));
  }
}
