package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import java.sql.Timestamp;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.Data;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.joda.time.Days;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.joda.time.Interval;
import org.joda.time.LocalDate;
import org.joda.time.LocalDateTime;
import org.joda.time.LocalTime;
import org.joda.time.MonthDay;
import org.joda.time.MutableDateTime;
import org.joda.time.Period;
import org.joda.time.YearMonth;
import org.joda.time.chrono.BuddhistChronology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Joda-Time's classes are values, and convert like their counterparts in {@code java.time}. */
@SuppressWarnings({"JavaUtilDate", "JodaConstructors", "JodaDateTimeConstants", "JodaNewPeriod"})
class JodaTest {
  private static final long MILLIS = 1_580_459_400_123L;
  private static final DateTimeZone PARIS = DateTimeZone.forID("Europe/Paris");
  private static final DateTime MOMENT = new DateTime(MILLIS, PARIS);
  private static final ZonedDateTime ZONED =
      ZonedDateTime.parse("2020-01-31T09:30:00.123+01:00[Europe/Paris]");
  private static final LocalDate DAY = new LocalDate(2020, 1, 31);

  private final Mapper mapper = Mappers.builder().build();

  @Data
  public static class Booking {
    private DateTime start = new DateTime(0, DateTimeZone.UTC);
    private LocalDate day;
    private Interval stay;
    private Days nights;
    private MutableDateTime changed;
    private Map<String, List<DateTime>> reminders;
  }

  @Data
  public static class BookingDto {
    private String start;
    private String day;
    private Map<String, List<Date>> reminders;
  }

  @Test
  void aValueIsKeptEvenWhereTheTargetHasOneAndAMutableOneIsCopied() {
    Booking booking = new Booking();
    booking.setStart(MOMENT);
    booking.setStay(new Interval(0, MILLIS));
    booking.setNights(Days.TWO);
    booking.setChanged(new MutableDateTime(MOMENT));
    booking.setReminders(Map.of("mail", List.of(MOMENT)));

    Booking copy = mapper.map(booking, Booking.class);

    assertThat(copy).isEqualTo(booking);
    assertThat(copy.getChanged()).isNotSameAs(booking.getChanged());
    assertThat(mapper.map(booking, BookingDto.class).getReminders())
        .isEqualTo(Map.of("mail", List.of(new Date(MILLIS))));
  }

  static Stream<Arguments> equivalents() {
    DateTime local = new DateTime(MILLIS, DateTimeZone.getDefault());
    return Stream.of(
        arguments(MOMENT, ZONED),
        arguments(MOMENT.withZone(DateTimeZone.forOffsetHours(1)), ZONED.toOffsetDateTime()),
        arguments(MOMENT, GregorianCalendar.from(ZONED)),
        arguments(local, new Date(MILLIS)),
        arguments(local, new Timestamp(MILLIS)),
        arguments(local, MILLIS),
        arguments(local, new Instant(MILLIS)),
        arguments(new Instant(MILLIS), ZONED.toInstant()),
        arguments(DAY, ZONED.toLocalDate()),
        arguments(DAY, java.sql.Date.valueOf("2020-01-31")),
        arguments(DAY, "2020-01-31"),
        arguments(new LocalTime(9, 30, 0, 123), ZONED.toLocalTime()),
        arguments(new LocalDateTime(2020, 1, 31, 9, 30), ZONED.toLocalDateTime().withNano(0)),
        arguments(new YearMonth(2020, 1), java.time.YearMonth.of(2020, 1)),
        arguments(new MonthDay(1, 31), java.time.MonthDay.of(1, 31)),
        arguments(Duration.standardMinutes(15), java.time.Duration.ofMinutes(15)),
        arguments(Period.years(1).withMonths(2), java.time.Period.of(1, 2, 0)),
        arguments(PARIS, ZoneId.of("Europe/Paris")),
        arguments(
            MOMENT.withZone(DateTimeZone.forOffsetHours(1)), "2020-01-31T09:30:00.123+01:00"));
  }

  @ParameterizedTest
  @MethodSource("equivalents")
  void itConvertsInBothDirections(Object joda, Object other) {
    Class<?> jodas = joda instanceof DateTimeZone ? DateTimeZone.class : joda.getClass();
    Class<?> others = other instanceof ZoneId ? ZoneId.class : other.getClass();

    assertThat((Object) mapper.map(joda, others)).isEqualTo(other);
    assertThat((Object) mapper.map(other, jodas)).isEqualTo(joda);
  }

  @Test
  void aDayInAnotherCalendarStaysTheSameDay() {
    LocalDate buddhist = new LocalDate(2563, 1, 31, BuddhistChronology.getInstanceUTC());

    assertThat(mapper.map(buddhist, java.time.LocalDate.class)).isEqualTo("2020-01-31");
  }

  @Test
  void aDateFormatAndAConstantApply() {
    Mapper formatting =
        Xml.streamed(
                mapping(
                    "date-format='dd.MM.yyyy'",
                    BookingDto.class,
                    Booking.class,
                    convert("constant", "2020-01-31T08:30:00Z", "this", "start")))
            .build();
    BookingDto dto = new BookingDto();
    dto.setDay("31.01.2020");

    Booking booking = formatting.map(dto, Booking.class);

    assertThat(booking.getDay()).isEqualTo(DAY);
    assertThat(booking.getStart().getMillis()).isEqualTo(MILLIS - 123);
    assertThat(formatting.map(booking, BookingDto.class).getDay()).isEqualTo("31.01.2020");
  }

  @Test
  void eachTargetGetsItsOwnCopyOfAMutableConstant() {
    String constant = convert("constant", "2020-01-31T08:30:00.123Z", "this", "changed");
    Mapper constants =
        Xml.streamed(mapping("type='one-way'", BookingDto.class, Booking.class, constant)).build();

    constants.map(new BookingDto(), Booking.class).getChanged().addDays(1);

    assertThat(constants.map(new BookingDto(), Booking.class).getChanged().getMillis())
        .isEqualTo(MILLIS);
  }

  @Test
  void emptyTextIsNullAndBadTextFailsWithItsPath() {
    BookingDto dto = new BookingDto();
    dto.setDay("");
    assertThat(mapper.map(dto, Booking.class).getDay()).isNull();

    dto.setDay("soon");
    assertThatThrownBy(() -> mapper.map(dto, Booking.class))
        .hasMessage(
            "Cannot map BookingDto.day to Booking.day: the text is not a valid LocalDate: expected"
                + " an ISO 8601 date such as 2020-01-31.");
  }
}
