package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one type are written as text, whatever the default locale.
 *
 * @param expected what a message says the text should have been
 * @param parser throws a runtime exception for any other text
 */
record Notation(String expected, Function<String, Object> parser) {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NOT_FINITE = Pattern.compile("NaN|[+-]?Infinity");
  private static final Pattern FULL_UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Map<Class<?>, Notation> BY_TYPE = table();

  /** The notation of a type, which must not be primitive; null if it has none. */
  static @Nullable Notation of(Class<?> type) {
    if (JodaValues.isJoda(type)) {
      return JodaConversions.notation(type);
    }
    return type.isEnum() ? ofEnum(type) : BY_TYPE.get(type);
  }

  private static Notation ofEnum(Class<?> type) {
    Map<String, Object> byName = Enums.byName(type);
    return new Notation(
        "one of " + String.join(", ", byName.keySet()), text -> requireNonNull(byName.get(text)));
  }

  private static Map<Class<?>, Notation> table() {
    Map<Class<?>, Notation> table = new HashMap<>();
    table.put(Boolean.class, new Notation("true or false", Notation::parseBoolean));
    table.put(Byte.class, whole(Byte.MIN_VALUE, Byte.MAX_VALUE, Byte::valueOf));
    table.put(Short.class, whole(Short.MIN_VALUE, Short.MAX_VALUE, Short::valueOf));
    table.put(Integer.class, whole(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer::valueOf));
    table.put(Long.class, whole(Long.MIN_VALUE, Long.MAX_VALUE, Long::valueOf));
    table.put(BigInteger.class, new Notation("a whole number such as 42", BigInteger::new));
    table.put(Float.class, floating("float", Float::valueOf));
    table.put(Double.class, floating("double", Double::valueOf));
    table.put(BigDecimal.class, new Notation("a number such as 1.5", BigDecimal::new));
    table.put(Character.class, new Notation("exactly one character", Notation::parseCharacter));
    table.put(
        UUID.class,
        new Notation("a UUID such as 123e4567-e89b-12d3-a456-426614174000", Notation::parseUuid));
    table.put(URI.class, new Notation("a URI such as https://example.org/a", URI::create));
    table.put(Currency.class, new Notation("an ISO 4217 code such as EUR", Currency::getInstance));
    table.put(Locale.class, new Notation("a language tag such as en-GB", Notation::parseLocale));
    table.put(Charset.class, new Notation("a charset such as UTF-8", Charset::forName));
    table.put(Path.class, new Notation("a path", Path::of));
    table.put(Pattern.class, new Notation("a regular expression", Pattern::compile));
    table.put(ZoneId.class, new Notation("a zone such as Europe/Paris", ZoneId::of));
    table.put(
        TimeZone.class,
        new Notation("a zone such as Europe/Paris", text -> Calendars.timeZone(ZoneId.of(text))));
    table.put(ZoneOffset.class, iso("offset", "+01:00", ZoneOffset::of));
    table.put(Duration.class, iso("duration", "PT15M", Duration::parse));
    table.put(
        javax.xml.datatype.Duration.class,
        iso("duration", "PT15M", text -> XmlDates.FACTORY.newDuration(text)));
    table.put(Period.class, iso("period", "P1Y2M", Period::parse));
    table.put(Year.class, iso("year", "2020", Year::parse));
    table.put(YearMonth.class, iso("month", "2020-01", YearMonth::parse));
    table.put(MonthDay.class, iso("day of a month", "--01-31", MonthDay::parse));
    table.put(LocalDate.class, iso("date", "2020-01-31", LocalDate::parse));
    table.put(LocalTime.class, iso("time", "09:30:00", LocalTime::parse));
    table.put(OffsetTime.class, iso("time", "09:30:00+01:00", OffsetTime::parse));
    table.put(
        LocalDateTime.class, iso("date and time", "2020-01-31T09:30:00", LocalDateTime::parse));
    table.put(Instant.class, iso("date and time", "2020-01-31T09:30:00Z", Instant::parse));
    table.put(
        OffsetDateTime.class,
        iso("date and time", "2020-01-31T09:30:00+01:00", OffsetDateTime::parse));
    table.put(
        ZonedDateTime.class,
        iso("date and time", "2020-01-31T09:30:00+01:00[Europe/Paris]", ZonedDateTime::parse));
    table.put(
        XMLGregorianCalendar.class,
        iso("date", "2020-01-31", text -> XmlDates.FACTORY.newXMLGregorianCalendar(text)));
    table.put(Time.class, iso("time", "09:30:00", text -> DateTexts.parseIso(text, Time.class)));
    for (Class<?> legacy :
        List.of(
            Date.class,
            java.sql.Date.class,
            Timestamp.class,
            Calendar.class,
            GregorianCalendar.class)) {
      table.put(
          legacy,
          iso(
              "date",
              "2020-01-31 or 2020-01-31T09:30:00Z",
              text -> DateTexts.parseIso(text, legacy)));
    }
    return Map.copyOf(table);
  }

  private static Notation whole(long least, long most, Function<String, Object> parser) {
    return new Notation("a whole number from " + least + " to " + most, parser);
  }

  private static Notation iso(String what, String example, Function<String, Object> parser) {
    return new Notation("an ISO 8601 " + what + " such as " + example, parser);
  }

  /** The JDK's parsers also take {@code 1f} and hexadecimals, and round to zero or infinity. */
  private static Notation floating(String name, Function<String, Number> parser) {
    return new Notation(
        "a number such as 1.5 that fits a " + name,
        text -> {
          Number number = parser.apply(text);
          if (!NOT_FINITE.matcher(text).matches()) {
            require(DECIMAL.matcher(text).matches() && Double.isFinite(number.doubleValue()));
            require(number.doubleValue() != 0 || new BigDecimal(text).signum() == 0);
          }
          return number;
        });
  }

  private static Object parseBoolean(String text) {
    require(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"));
    return Boolean.valueOf(text);
  }

  private static Object parseCharacter(String text) {
    require(text.length() == 1);
    return text.charAt(0);
  }

  /** The JDK's parser also takes {@code 1-2-3-4-5}. */
  private static Object parseUuid(String text) {
    require(FULL_UUID.matcher(text).matches());
    return UUID.fromString(text);
  }

  private static Object parseLocale(String text) {
    require(!text.isEmpty());
    return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException();
    }
  }
}
