package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever Dozer converts an ordinary value, we give the same, a calendar's settings included. */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
class ScalarsLikeDozerTest {
  private final TimeZone systemZone = TimeZone.getDefault();
  private final Locale systemLocale = Locale.getDefault();

  @AfterEach
  void restoreTheDefaults() {
    TimeZone.setDefault(systemZone);
    Locale.setDefault(systemLocale);
  }

  private static List<Object> values() {
    List<Object> values =
        new ArrayList<>(
            List.of(
                (byte) 1,
                (short) 0,
                7,
                -300,
                1L,
                1_600_000_000_123L,
                2.5f,
                -12.99,
                BigInteger.TEN,
                new BigDecimal("1.50"),
                new AtomicLong(3),
                true,
                'y',
                '4',
                Fixtures.Channel.SHOP,
                "",
                " ",
                "x",
                "1",
                " 12 ",
                "+5",
                "1.5",
                "1f",
                "1e3",
                "NaN",
                "YES",
                "off",
                "SHOP",
                "java.lang.String",
                "1600000000123",
                "31.12.99 23:59",
                "30.02.21 10:00",
                "2021-06-01T10:20:30Z",
                List.of(6),
                new int[] {8}));
    // The second is in the hour that Paris has twice.
    for (String text : List.of("1955-01-31T23:30:00.125Z", "2021-10-31T00:30:00Z")) {
      ZonedDateTime zoned = Instant.parse(text).atZone(ZoneId.of("Asia/Kolkata"));
      long millis = zoned.toInstant().toEpochMilli();
      Calendar strict = new GregorianCalendar(TimeZone.getTimeZone("America/Denver"));
      strict.setLenient(false);
      strict.setTimeInMillis(millis);
      Calendar ofDefaults = new GregorianCalendar();
      ofDefaults.setTimeInMillis(millis);
      values.addAll(
          List.of(
              zoned,
              zoned.toInstant(),
              zoned.toOffsetDateTime(),
              zoned.toLocalDateTime(),
              zoned.toLocalDate(),
              zoned.toLocalTime(),
              zoned.toOffsetDateTime().toOffsetTime(),
              new Date(millis),
              new java.sql.Date(millis),
              new Time(millis),
              new Timestamp(millis),
              strict,
              ofDefaults,
              GregorianCalendar.from(zoned)));
    }
    values.add(new GregorianCalendar(2021, Calendar.FEBRUARY, 30));
    values.add(new GregorianCalendar(Locale.forLanguageTag("ar-EG")));
    Stream.of(
            "2021-10-31T02:30:00", "2021-06-01T10:20:30.5+05:30", "2021-06-01Z", "10:20:30", "2021")
        .forEach(
            text -> values.add(DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(text)));
    return values;
  }

  @ParameterizedTest
  @CsvSource({"UTC, en-US,", "Europe/Paris, fr-FR,", "Europe/Paris, de-DE, dd.MM.yy HH:mm"})
  void everyValueInEveryField(String zone, String locale, String format) {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    Locale.setDefault(Locale.forLanguageTag(locale));
    Mapper ours = EveryType.mapper(format);
    Mapper dozer =
        DozerBeanMapperBuilder.create().withXmlMapping(Xml.stream(EveryType.file(format))).build();
    List<String> different = new ArrayList<>();
    int compared = 0;
    for (Object value : values()) {
      for (Field field : EveryType.fields()) {
        String expected = outcome(dozer, value, field.getType());
        if (expected != null && !isCutShortByDozer(value, field.getType())) {
          compared++;
          String actual = outcome(ours, value, field.getType());
          if (!expected.equals(actual)) {
            different.add(
                "%s %s to %s: %s, not %s"
                    .formatted(value.getClass(), value, field.getName(), actual, expected));
          }
        }
      }
    }
    assertThat(different).isEmpty();
    assertThat(compared).isGreaterThan(600);
  }

  private static boolean isCutShortByDozer(Object value, Class<?> target) {
    return target == Character.class && value.toString().stripTrailing().length() > 1;
  }

  /** The result with its class and all of its state; null for a failure. */
  private static String outcome(Mapper mapper, Object value, Class<?> target) {
    try {
      return describe(EveryType.convert(mapper, value, target));
    } catch (RuntimeException failure) {
      return null;
    }
  }

  private static String describe(Object result) {
    if (result instanceof GregorianCalendar calendar) {
      return List.of(
              calendar.getClass(),
              calendar.getTimeInMillis(),
              calendar.getTimeZone().getID(),
              calendar.isLenient(),
              calendar.getFirstDayOfWeek(),
              calendar.getMinimalDaysInFirstWeek(),
              calendar.getGregorianChange().getTime(),
              calendar.get(Calendar.WEEK_OF_YEAR),
              calendar.get(Calendar.HOUR_OF_DAY))
          .toString();
    }
    String millis = result instanceof Date date ? " " + date.getTime() : "";
    return result == null ? "null" : result.getClass().getName() + " " + result + millis;
  }
}
