package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import java.sql.Time;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between dates and text. */
@SuppressWarnings("JavaUtilDate")
final class DateTexts {
  private static final Map<Class<?>, TemporalQuery<Object>> QUERIES =
      Map.of(
          LocalDate.class, LocalDate::from,
          LocalTime.class, LocalTime::from,
          LocalDateTime.class, LocalDateTime::from,
          OffsetDateTime.class, OffsetDateTime::from,
          OffsetTime.class, OffsetTime::from,
          ZonedDateTime.class, ZonedDateTime::from);

  private DateTexts() {}

  /** Writes values of the class by the format; null if the format does not apply to that class. */
  static @Nullable Conversion writer(Class<?> source, String format) {
    if (Date.class.isAssignableFrom(source)) {
      DatePattern pattern = new DatePattern(format);
      return value -> pattern.format((Date) value);
    } else if (Calendar.class.isAssignableFrom(source)) {
      DatePattern pattern = new DatePattern(format);
      return value -> pattern.format(((Calendar) value).getTime());
    } else if (TemporalAccessor.class.isAssignableFrom(source)) {
      DatePattern pattern = new DatePattern(format);
      return value -> pattern.format((TemporalAccessor) value);
    }
    return null;
  }

  /**
   * Reads a value's text as a date of a class that Dozer knows. With no format, a legacy date is
   * read from epoch milliseconds and an instant from ISO 8601; the other classes then fail.
   */
  static Conversion reader(Class<?> target, @Nullable String format) {
    DatePattern pattern = format == null ? null : new DatePattern(format);
    if (Dates.isLegacy(target)) {
      Conversion toTarget = Dates.to(target);
      return pattern == null
          ? value -> toTarget.convert(new Date(Long.parseLong(value.toString())))
          : text -> toTarget.convert(pattern.parseDate((String) text));
    } else if (target == Instant.class) {
      return text -> instant((String) text, pattern);
    }
    TemporalQuery<Object> query = requireNonNull(QUERIES.get(target));
    return text -> requireNonNull(pattern).formatter().parse((String) text, query);
  }

  /** Dozer reads an instant as ISO 8601 whatever the format, so such text must go on working. */
  private static Object instant(String text, @Nullable DatePattern pattern) {
    if (pattern == null) {
      return Instant.parse(text);
    }
    // This only decides which reading is tried first, as a failed one costs an exception.
    boolean looksIso = text.endsWith("Z");
    try {
      return looksIso ? Instant.parse(text) : pattern.parseAny(text, Instant.class);
    } catch (DateTimeException | IllegalArgumentException other) {
      return looksIso ? pattern.parseAny(text, Instant.class) : Instant.parse(text);
    }
  }

  /** Reads an ISO 8601 date, with or without a time and an offset, as a legacy date. */
  static Object parseIso(String text, Class<?> target) {
    if (target == Time.class) {
      return Dates.convert(LocalTime.parse(text), target);
    }
    TemporalAccessor parsed =
        text.indexOf('T') < 0
            ? LocalDate.parse(text)
            : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                text, ZonedDateTime::from, LocalDateTime::from);
    return Dates.convert(parsed, target);
  }
}
