package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every pair of date types, at the edges of calendars, zones and ranges. */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
class DateEdgesTest {
  private static final Mapper MAPPER = EveryType.mapper(null);
  private static final DatatypeFactory XML = DatatypeFactory.newDefaultInstance();
  private static final LocalDateTime ORDINARY =
      LocalDateTime.parse("2021-06-01T10:20:30.123456789");

  private static final List<Class<?>> TYPES =
      List.of(
          Date.class,
          java.sql.Date.class,
          Time.class,
          Timestamp.class,
          Calendar.class,
          GregorianCalendar.class,
          XMLGregorianCalendar.class,
          Long.class,
          Instant.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetDateTime.class,
          OffsetTime.class,
          ZonedDateTime.class,
          Year.class,
          YearMonth.class,
          MonthDay.class);

  private final TimeZone systemZone = TimeZone.getDefault();

  @AfterEach
  void restoreTheZone() {
    TimeZone.setDefault(systemZone);
  }

  /** The day and time in every class, each made by that class's own means. */
  private static List<Object> everyClassOf(LocalDateTime local) {
    ZonedDateTime zoned = local.atZone(ZoneId.systemDefault());
    Timestamp stamp = Timestamp.valueOf(local);
    Calendar calendar = new GregorianCalendar();
    calendar.setTime(stamp);
    String iso = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local);
    return List.of(
        local,
        local.toLocalDate(),
        local.toLocalTime(),
        zoned,
        zoned.toOffsetDateTime(),
        zoned.toOffsetDateTime().toOffsetTime(),
        zoned.toInstant(),
        zoned.toInstant().toEpochMilli(),
        Year.from(local),
        YearMonth.from(local),
        MonthDay.from(local),
        stamp,
        new Date(stamp.getTime()),
        java.sql.Date.valueOf(local.toLocalDate()),
        Time.valueOf(local.toLocalTime()),
        calendar,
        GregorianCalendar.from(zoned),
        XML.newXMLGregorianCalendar(iso),
        XML.newXMLGregorianCalendar(iso.substring(0, 10)));
  }

  private static List<Object> edges() {
    List<Object> values = new ArrayList<>();
    Stream.of(
            "0001-01-01T00:00",
            "1500-03-01T12:00",
            "1582-10-04T23:59:59.999",
            "1582-10-10T00:00",
            "1582-10-15T00:00",
            "1753-01-01T00:00",
            "1899-12-31T23:59:59",
            "1969-12-31T23:59:59.999999999",
            "2020-02-29T00:00",
            "2021-10-31T02:30",
            "9999-12-31T23:59:59.999999999")
        .forEach(text -> values.addAll(everyClassOf(LocalDateTime.parse(text))));
    values.addAll(
        List.of(
            LocalDate.MIN,
            LocalDate.MAX,
            LocalDate.of(0, 2, 29),
            LocalDate.of(-44, 3, 15),
            LocalDateTime.MIN,
            LocalDateTime.MAX,
            Instant.MIN,
            Instant.MAX,
            OffsetDateTime.MIN,
            OffsetDateTime.MAX,
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            new Date(Long.MAX_VALUE / 2),
            new Date(Long.MIN_VALUE / 2),
            XML.newXMLGregorianCalendar("--02-29"),
            XML.newXMLGregorianCalendar("999999999-01-01"),
            XML.newXMLGregorianCalendar("-0044-03-15T12:00:00")));
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTC", "Europe/Paris", "America/New_York"})
  void theResultSaysWhatTheSourceSaysOrTheCallFailsWithThePath(String zone) {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    List<String> wrong = new ArrayList<>();
    for (Object value : edges()) {
      for (Class<?> target : TYPES) {
        try {
          Object result = EveryType.convert(MAPPER, value, target);
          if (!isRight(value, result)) {
            wrong.add(
                "%s %s became %s %s"
                    .formatted(
                        value.getClass().getName(),
                        DateFacts.of(value),
                        target.getName(),
                        DateFacts.of(result)));
          }
        } catch (MappingException failure) {
          assertThat(failure).hasMessageStartingWith("Cannot map Given.value to EveryType.");
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static boolean isRight(Object value, Object result) {
    if (result instanceof Long number && value instanceof Year year) {
      return number == year.getValue();
    }
    // These count milliseconds, and keep them among themselves whatever they show.
    if (millis(value) != null && millis(result) != null) {
      return millis(value).equals(millis(result)) && keepsNanos(value, result);
    }
    DateFacts before = DateFacts.of(value);
    DateFacts after = DateFacts.of(result);
    if (result instanceof OffsetTime time && before.instant() != null) {
      return inUtc(time).equals(OffsetTime.ofInstant(before.instant(), ZoneOffset.UTC));
    } else if (value instanceof OffsetTime time && result instanceof XMLGregorianCalendar) {
      return inUtc(time).equals(inUtc(OffsetTime.parse(result.toString())));
    }
    boolean legacyToXml =
        result instanceof XMLGregorianCalendar && millis(value) != null && !(value instanceof Long);
    return (before.instant() == null || after.instant() == null || legacyToXml)
        ? before.isShownBy(after)
        : before.isTheInstantOf(after);
  }

  private static OffsetTime inUtc(OffsetTime time) {
    return time.withOffsetSameInstant(ZoneOffset.UTC);
  }

  private static boolean keepsNanos(Object value, Object result) {
    return !(value instanceof Timestamp && result instanceof Timestamp) || value.equals(result);
  }

  private static Long millis(Object value) {
    if (value instanceof Date date) {
      return date.getTime();
    } else if (value instanceof Calendar calendar) {
      return calendar.getTimeInMillis();
    }
    return value instanceof Long millis ? millis : null;
  }

  @ParameterizedTest
  @ValueSource(strings = {"0001-01-01T00:00", "1899-12-31T23:59:59", "2021-06-01T10:20:30.123"})
  void aDayAndTimeComeBackFromEveryTypeThatHasBoth(String text) {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Paris"));
    LocalDateTime local = LocalDateTime.parse(text);
    for (Class<?> type : TYPES) {
      Object there =
          type == java.sql.Date.class || type == Time.class
              ? null
              : EveryType.convert(MAPPER, local, type);
      if (there != null
          && DateFacts.of(there).time() != null
          && DateFacts.of(there).day() != null) {
        assertThat(EveryType.convert(MAPPER, there, LocalDateTime.class))
            .as("%s", type)
            .isEqualTo(local);
      }
    }
  }

  @Test
  void everyValueWithADayAndTimeConvertsToEveryType() {
    for (Object value : everyClassOf(ORDINARY)) {
      if (DateFacts.of(value).day() != null && DateFacts.of(value).time() != null) {
        for (Class<?> target : TYPES) {
          // A number is a year's own number, and so is never taken for a time within one.
          if (!(value instanceof Long) || TYPES.indexOf(target) < TYPES.indexOf(Year.class)) {
            Object result = EveryType.convert(MAPPER, value, target);
            assertThat(isRight(value, result)).as("%s became %s", value, result).isTrue();
          }
        }
      }
    }
  }

  static Stream<Arguments> examples() {
    return Stream.of(
        arguments(LocalDateTime.of(1, 1, 1, 0, 0), Timestamp.class, "0001-01-01 00:00:00.0"),
        arguments(
            XML.newXMLGregorianCalendar("0001-01-01T00:00:00Z"), java.sql.Date.class, "0001-01-01"),
        arguments(
            Instant.parse("2021-06-01T10:20:30.123456Z"),
            XMLGregorianCalendar.class,
            "2021-06-01T12:20:30.123456+02:00"),
        arguments(
            Instant.parse("1850-06-01T10:20:30Z"),
            XMLGregorianCalendar.class,
            "1850-06-01T10:20:30.000Z"),
        arguments(
            XML.newXMLGregorianCalendar("2021-06-01T23:30:00-05:00"),
            LocalDate.class,
            "2021-06-01"),
        arguments(
            XML.newXMLGregorianCalendar("2021-06-01T23:30:00-05:00"),
            Instant.class,
            "2021-06-02T04:30:00Z"),
        arguments(
            LocalDateTime.parse("2021-03-28T02:30"), Timestamp.class, "2021-03-28 03:30:00.0"),
        arguments(YearMonth.of(2021, 6), XMLGregorianCalendar.class, "2021-06"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void inParis(Object value, Class<?> target, String expected) {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Paris"));
    assertThat(EveryType.convert(MAPPER, value, target)).hasToString(expected);
  }

  @Test
  void aValueIsConvertedAsTheWholeSourceToo() {
    assertThat(MAPPER.map(Timestamp.valueOf(ORDINARY), LocalDateTime.class)).isEqualTo(ORDINARY);
    assertThat(MAPPER.map(7, Date.class)).isEqualTo(new Date(7));
    assertThatThrownBy(() -> MAPPER.map(Year.of(2021), YearMonth.class))
        .hasMessageStartingWith("Cannot map Year to YearMonth: ");
  }

  @Test
  void aValueOutsideTheTargetsRangeIsAnError() {
    assertThatThrownBy(() -> EveryType.convert(MAPPER, LocalDate.MAX, java.sql.Date.class))
        .hasMessage(
            "Cannot map Given.value to EveryType.sqlDate: the LocalDate is outside the range of Date.");
  }

  @Test
  void aCalendarKeepsAnOffsetThatTheJdkHasNoNameFor() {
    ZonedDateTime moment = ORDINARY.atZone(ZoneId.of("UTC+05:30"));
    Calendar calendar = (Calendar) EveryType.convert(MAPPER, moment, Calendar.class);
    assertThat(calendar.get(Calendar.HOUR_OF_DAY)).isEqualTo(10);
    assertThat(calendar.toInstant()).isEqualTo(moment.toInstant().truncatedTo(ChronoUnit.MILLIS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "yyyy-MM-dd HH:mm | 2021-06-01T10:20:00Z | 2021-06-01 12:20",
        "dd.MM.yyyy | 2021-05-31T22:00:00Z | 01.06.2021",
        "yyyy-MM-dd HH:mmXXX | 2021-06-01T10:20:00Z | 2021-06-01 12:20+02:00",
        "yyyy-MM-dd'T'HH:mm:ss'Z' | 2021-06-01T10:20:00Z | 2021-06-01T10:20:00Z",
        "yyyyMMdd'T'HHmm'Z' | 2021-06-01T10:20:00Z | 20210601T1020Z"
      })
  void anInstantFollowsTheDateFormatAndIsStillReadFromIsoText(
      String format, Instant instant, String text) {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Paris"));
    Mapper mapper = EveryType.mapper(format);
    assertThat(EveryType.convert(mapper, instant, String.class)).isEqualTo(text);
    assertThat(EveryType.convert(mapper, text, Instant.class)).isEqualTo(instant);
    assertThat(EveryType.convert(mapper, instant.toString(), Instant.class)).isEqualTo(instant);
  }

  @Test
  void aTimeThatTheFormatLeavesOpenIsAnErrorAndNotMidnight() {
    Mapper mapper = EveryType.mapper("yyyy-MM-dd hh:mm");
    assertThatThrownBy(() -> EveryType.convert(mapper, "2021-06-01 10:20", Instant.class))
        .hasMessage(
            "Cannot map Given.value to EveryType.instant: the String cannot be converted to Instant"
                + " with the date format yyyy-MM-dd hh:mm.");
  }
}
