package dev.levelled.mapper.internal.conversion;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translates between Joda-Time's classes and their counterparts in {@code java.time}. It reaches
 * them by name, so that Joda-Time need not be present.
 */
final class JodaValues {
  private static final String PACKAGE = "org.joda.time.";
  private static final int NANOS_PER_MILLI = 1_000_000;

  private static final Map<String, Class<?>> COUNTERPARTS =
      Map.ofEntries(
          Map.entry("DateTime", ZonedDateTime.class),
          Map.entry("MutableDateTime", ZonedDateTime.class),
          Map.entry("DateMidnight", ZonedDateTime.class),
          Map.entry("Instant", Instant.class),
          Map.entry("LocalDate", LocalDate.class),
          Map.entry("LocalTime", LocalTime.class),
          Map.entry("LocalDateTime", LocalDateTime.class),
          Map.entry("YearMonth", YearMonth.class),
          Map.entry("MonthDay", MonthDay.class),
          Map.entry("Duration", Duration.class),
          Map.entry("Period", Period.class),
          Map.entry("DateTimeZone", ZoneId.class));

  private JodaValues() {}

  static boolean isJoda(Class<?> type) {
    return type.getName().startsWith(PACKAGE);
  }

  /** The {@code java.time} class that says the same; null for any class that has none. */
  static @Nullable Class<?> counterpart(@Nullable Class<?> type) {
    if (type == null || !isJoda(type)) {
      return null;
    }
    Class<?> own = COUNTERPARTS.get(type.getSimpleName());
    return own != null ? own : counterpart(type.getSuperclass());
  }

  /** The value itself, unless it is of one of the two mutable classes. */
  static Object copy(Object value) {
    return value.getClass().getSimpleName().startsWith("Mutable") ? get(value, "copy") : value;
  }

  /**
   * The value as its counterpart. Dates go by their instant, which holds in any calendar system.
   */
  static Object toJava(Object value) {
    Class<?> type = counterpart(value.getClass());
    if (type == ZonedDateTime.class) {
      return instant(value).atZone((ZoneId) toJava(get(value, "getZone")));
    } else if (type == Instant.class) {
      return instant(value);
    } else if (type == LocalDate.class) {
      return inUtc(value, "toDateTimeAtStartOfDay").toLocalDate();
    } else if (type == LocalDateTime.class) {
      return inUtc(value, "toDateTime");
    } else if (type == LocalTime.class) {
      return LocalTime.ofNanoOfDay((long) (Integer) get(value, "getMillisOfDay") * NANOS_PER_MILLI);
    } else if (type == Duration.class) {
      return Duration.ofMillis((Long) get(value, "getMillis"));
    } else if (type == ZoneId.class) {
      return ZoneId.of(value.toString(), ZoneId.SHORT_IDS);
    } else if (type == YearMonth.class) {
      return YearMonth.parse(value.toString());
    } else if (type == MonthDay.class) {
      return MonthDay.parse(value.toString());
    }
    // Joda-Time writes an empty period as a time. Any other time in it has no counterpart.
    return value.toString().equals("PT0S") ? Period.ZERO : Period.parse(value.toString());
  }

  /** The value of Joda-Time's class for a value of its counterpart, to the millisecond. */
  static Object fromJava(Object value, Class<?> type) {
    return reflect(
        type,
        () -> {
          if (value instanceof ZonedDateTime moment) {
            return type.getConstructor(long.class, zoneClass(type))
                .newInstance(moment.toInstant().toEpochMilli(), zone(moment.getZone(), type));
          } else if (value instanceof Instant instant) {
            return type.getConstructor(long.class).newInstance(instant.toEpochMilli());
          } else if (value instanceof Duration duration) {
            return type.getConstructor(long.class).newInstance(duration.toMillis());
          } else if (value instanceof ZoneId zone) {
            return zone(zone, type);
          }
          return type.getMethod("parse", String.class).invoke(null, value.toString());
        });
  }

  private static Instant instant(Object value) {
    return Instant.ofEpochMilli((Long) get(value, "getMillis"));
  }

  private static LocalDateTime inUtc(Object local, String method) {
    Class<?> type = local.getClass();
    Object moment =
        reflect(
            type,
            () ->
                type.getMethod(method, zoneClass(type)).invoke(local, zone(ZoneOffset.UTC, type)));
    return LocalDateTime.ofInstant(instant(moment), ZoneOffset.UTC);
  }

  private static Object zone(ZoneId zone, Class<?> anyOfJoda) throws ReflectiveOperationException {
    // Joda-Time knows no id such as GMT+02:00, which a Calendar's zone may have.
    String id = (zone.getId().contains("/") ? zone : zone.normalized()).getId();
    return zoneClass(anyOfJoda)
        .getMethod("forID", String.class)
        .invoke(null, id.equals("Z") ? "UTC" : id);
  }

  private static Class<?> zoneClass(Class<?> anyOfJoda) throws ClassNotFoundException {
    return Class.forName(PACKAGE + "DateTimeZone", false, anyOfJoda.getClassLoader());
  }

  private static Object get(Object value, String method) {
    return reflect(value.getClass(), () -> value.getClass().getMethod(method).invoke(value));
  }

  private interface Reflection {
    Object run() throws ReflectiveOperationException;
  }

  private static Object reflect(Class<?> type, Reflection work) {
    try {
      return work.run();
    } catch (InvocationTargetException quotesTheValue) {
      throw new IncompatibleValueException(
          "the value is outside the range of Joda-Time's " + Types.name(type) + ".");
    } catch (ReflectiveOperationException e) {
      throw new IncompatibleValueException(
          "converting a " + Types.name(type) + " needs Joda-Time 2.0 or later.", e);
    }
  }
}
