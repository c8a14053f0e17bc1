package dev.levelled.snapshot;

import static java.time.ZoneOffset.UTC;

import java.io.File;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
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
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import javax.xml.datatype.DatatypeFactory;
import org.jspecify.annotations.Nullable;

/** Makes a sample's text, numbers, dates and other single values, from no clock or default. */
final class SampleValues {
  /** No machine has this zone, so a calendar that has it has kept the zone of its source. */
  static final ZoneOffset ZONE = ZoneOffset.ofHoursMinutes(1, 15);

  private static final Instant FIRST_MOMENT = Instant.parse("2001-01-01T00:00:00Z");
  private static final int SECONDS_IN_TEN_YEARS = 10 * 365 * 24 * 60 * 60;

  private final Sample sample;
  private final String path;

  SampleValues(Sample sample, String path) {
    this.sample = sample;
    this.path = path;
  }

  /** Text that converts to the type of the target's field of the same name, if there is one. */
  String text(Class<?> counterpart) {
    Object wanted = counterpart == String.class ? null : of(counterpart);
    if (sample.is("blank-text")) {
      return "";
    } else if (wanted instanceof Enum<?> constant) {
      return constant.name();
    } else if (wanted instanceof Date || wanted instanceof Calendar) {
      // Each mapping has its own format, and the text of these classes depends on the machine.
      return moment().toLocalDate().toString();
    } else if (wanted != null) {
      return wanted.toString();
    } else if (sample.is("digit-text")) {
      return String.valueOf(small());
    }
    // The field's own name and a number, such as city-412.
    String word = path.replaceAll(".*\\.|\\W.*", "") + "-" + sample.number(path, 1000);
    return sample.is("extremes") ? " Zoë's " + word + " " : word;
  }

  /** Returns null for a type that is no single value. */
  @Nullable Object of(Class<?> declared) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      return constants.length == 0 ? null : constants[sample.turn(path, constants.length)];
    }
    long whole = sample.is("extremes") ? -5_000_000_000L - small() : small();
    return switch (type.getName()) {
      case "java.lang.Boolean" -> sample.turn(path, 2) == 0;
      case "java.lang.Character" -> (char) ('a' + sample.number(path, 26));
      case "java.lang.Byte" -> (byte) (whole % 100);
      case "java.lang.Short" -> (short) (whole % 30_000);
      case "java.lang.Integer", "java.lang.Number" -> (int) (whole % 900_000_000);
      case "java.lang.Long" -> whole;
      case "java.lang.Float" -> (float) (whole % 30_000) + 0.25f;
      case "java.lang.Double" -> (double) (whole % 3_000_000) + 0.75;
      case "java.math.BigInteger" -> BigInteger.valueOf(whole);
      case "java.math.BigDecimal" -> BigDecimal.valueOf(whole * 100 + 50, 2);
      case "java.util.UUID" -> new UUID(small(), sample.number(path, Integer.MAX_VALUE));
      case "java.util.Locale" -> sample.turn(path, 2) == 0 ? Locale.UK : Locale.GERMAN;
      case "java.util.Currency" -> Currency.getInstance(sample.turn(path, 2) == 0 ? "EUR" : "JPY");
      case "java.net.URI" -> URI.create("urn:sample:" + small());
      case "java.io.File" -> new File("file-" + small());
      case "java.nio.file.Path" -> Path.of("file-" + small());
      default -> time(type);
    };
  }

  @SuppressWarnings("JavaUtilDate") // Old applications are full of them.
  private @Nullable Object time(Class<?> type) {
    ZonedDateTime moment = moment();
    long millis = moment.toInstant().toEpochMilli();
    return switch (type.getName()) {
      case "java.util.Date" -> new Date(millis);
      case "java.sql.Date" -> new java.sql.Date(millis);
      case "java.sql.Time" -> new Time(millis);
      case "java.sql.Timestamp" -> new Timestamp(millis);
      case "java.util.Calendar", "java.util.GregorianCalendar" -> GregorianCalendar.from(moment);
      case "java.util.TimeZone" -> TimeZone.getTimeZone(ZONE);
      case "javax.xml.datatype.XMLGregorianCalendar" ->
          DatatypeFactory.newDefaultInstance()
              .newXMLGregorianCalendar(GregorianCalendar.from(moment));
      case "java.time.Instant" -> moment.toInstant();
      case "java.time.LocalDate" -> moment.toLocalDate();
      case "java.time.LocalTime" -> moment.toLocalTime();
      case "java.time.LocalDateTime" -> moment.toLocalDateTime();
      case "java.time.OffsetDateTime" -> moment.toOffsetDateTime();
      case "java.time.OffsetTime" -> moment.toOffsetDateTime().toOffsetTime();
      case "java.time.ZonedDateTime" -> moment;
      case "java.time.Year" -> Year.from(moment);
      case "java.time.YearMonth" -> YearMonth.from(moment);
      case "java.time.MonthDay" -> MonthDay.from(moment);
      case "java.time.Duration" -> Duration.ofMinutes(small());
      case "java.time.Period" -> Period.ofDays(small());
      case "java.time.ZoneId" -> ZoneId.of("Asia/Tokyo");
      case "java.time.ZoneOffset" -> UTC;
      case "org.joda.time.DateTime", "org.joda.time.Instant" ->
          joda(type, moment.toOffsetDateTime());
      case "org.joda.time.LocalDate" -> joda(type, moment.toLocalDate());
      case "org.joda.time.LocalTime" -> joda(type, moment.toLocalTime());
      case "org.joda.time.LocalDateTime" -> joda(type, moment.toLocalDateTime());
      default -> null;
    };
  }

  /** Joda-Time 1 has no {@code parse}; its values then count as types that cannot be filled. */
  private static @Nullable Object joda(Class<?> type, Object value) {
    try {
      return type.getMethod("parse", String.class).invoke(null, value.toString());
    } catch (ReflectiveOperationException tooOld) {
      return null;
    }
  }

  /** Fits every type of number. */
  private int small() {
    return 1 + sample.number(path, 99);
  }

  private ZonedDateTime moment() {
    return FIRST_MOMENT
        .plusSeconds(sample.number(path, SECONDS_IN_TEN_YEARS))
        .plusMillis(sample.is("extremes") ? 789 : 0)
        .atZone(ZONE);
  }
}
