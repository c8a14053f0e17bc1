package dev.levelled.mapper.internal.conversion;

import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shortcuts for dates. Like Dozer, they follow the default locale and zone of each moment. */
@SuppressWarnings("JavaUtilDate") // It is what the applications' beans hold.
final class DateShortcuts {
  private static final Set<Class<?>> DATES =
      Set.of(Date.class, java.sql.Date.class, Timestamp.class);

  private static final Map<Class<?>, BiFunction<String, DateTimeFormatter, Object>> PARSERS =
      Map.of(
          LocalDate.class,
          LocalDate::parse,
          LocalTime.class,
          LocalTime::parse,
          LocalDateTime.class,
          LocalDateTime::parse,
          OffsetDateTime.class,
          OffsetDateTime::parse,
          ZonedDateTime.class,
          ZonedDateTime::parse);

  /** The century of such a year depends on when the format was made, so it cannot be reused. */
  private static final Pattern SHORT_YEAR = Pattern.compile("(?<![yY])[yY]{1,2}(?![yY])");

  private DateShortcuts() {}

  static boolean isDate(Class<?> type) {
    return Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type)
        || TemporalAccessor.class.isAssignableFrom(type);
  }

  /** The shortcut, if there is one. It returns null or throws where Dozer must be asked. */
  static @Nullable Function<Object, @Nullable Object> between(
      Class<?> from, Class<?> to, @Nullable String format) {
    if (from == Date.class && to == LocalDateTime.class) {
      return value -> LocalDateTime.ofInstant(((Date) value).toInstant(), ZoneId.systemDefault());
    }
    if (from == Date.class && to == LocalDate.class) {
      return value -> LocalDate.ofInstant(((Date) value).toInstant(), ZoneId.systemDefault());
    }
    if (from == LocalDateTime.class && to == LocalDate.class) {
      return value -> ((LocalDateTime) value).toLocalDate();
    }
    if (DATES.contains(from) && to == Long.class) {
      return value -> ((Date) value).getTime();
    }
    try {
      if (to == Date.class && (DATES.contains(from) || from == Long.class)) {
        if (format != null) {
          ReusedDateFormat.check(format);
        }
        return from == Long.class
            ? value -> new Date((Long) value)
            : value -> new Date(((Date) value).getTime());
      }
      return format == null ? null : formatted(from, to, format);
    } catch (IllegalArgumentException badPattern) {
      return null;
    }
  }

  private static @Nullable Function<Object, @Nullable Object> formatted(
      Class<?> from, Class<?> to, String format) {
    if (DATES.contains(from) && to == String.class) {
      ReusedDateFormat reused = new ReusedDateFormat(format);
      return value -> reused.format((Date) value);
    }
    if (from == String.class && to == Date.class && !SHORT_YEAR.matcher(format).find()) {
      ReusedDateFormat reused = new ReusedDateFormat(format);
      return value -> reused.parse((String) value);
    }
    if (PARSERS.containsKey(from) && to == String.class) {
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern(format);
      return value -> localised(formatter).format((TemporalAccessor) value);
    }
    BiFunction<String, DateTimeFormatter, Object> parser = PARSERS.get(to);
    if (from == String.class && parser != null) {
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern(format);
      return value -> parser.apply((String) value, localised(formatter));
    }
    return null;
  }

  private static DateTimeFormatter localised(DateTimeFormatter formatter) {
    return formatter.withLocale(Locale.getDefault(Locale.Category.FORMAT));
  }
}
