package dev.levelled.internal.shape;

import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.BigNumbers;
import dev.levelled.internal.walk.Walk;
import java.math.BigInteger;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;

/** The JDK's rarer numbers and dates: plain in text, but native numbers or ISO 8601 in JSON. */
final class JsonTypedShape extends PlainShape {
  /** By name, since {@code java.sql} may be absent. */
  static final Set<String> TYPES =
      Set.of(
          "java.math.BigInteger",
          "java.sql.Date",
          "java.sql.Time",
          "java.sql.Timestamp",
          "java.time.Duration",
          "java.time.MonthDay",
          "java.time.OffsetDateTime",
          "java.time.OffsetTime",
          "java.time.Period",
          "java.time.Year",
          "java.time.YearMonth",
          "java.time.ZonedDateTime",
          "java.util.Date",
          "java.util.GregorianCalendar",
          "java.util.OptionalDouble",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.concurrent.atomic.AtomicBoolean",
          "java.util.concurrent.atomic.AtomicInteger",
          "java.util.concurrent.atomic.AtomicLong",
          "java.util.concurrent.atomic.DoubleAccumulator",
          "java.util.concurrent.atomic.DoubleAdder",
          "java.util.concurrent.atomic.LongAccumulator",
          "java.util.concurrent.atomic.LongAdder");

  @Override
  void write(Object value, Walk walk) {
    if (!walk.isJson()) {
      super.write(value, walk);
    } else if (value instanceof BigInteger) {
      BigNumbers.write(Label.NONE, value.toString(), walk);
    } else if (value instanceof DoubleAdder || value instanceof DoubleAccumulator) {
      walk.writer().value(((Number) value).doubleValue());
    } else if (value instanceof Number number) {
      walk.writer().value(number.longValue());
    } else if (value instanceof AtomicBoolean flag) {
      walk.writer().value(flag.get());
    } else if (value instanceof OptionalInt optional) {
      Values.write(optional.isPresent() ? optional.getAsInt() : null, walk);
    } else if (value instanceof OptionalLong optional) {
      Values.write(optional.isPresent() ? optional.getAsLong() : null, walk);
    } else if (value instanceof OptionalDouble optional) {
      Values.write(optional.isPresent() ? optional.getAsDouble() : null, walk);
    } else {
      walk.writer().string(inIso8601(value).toString()); // Never cut, or it would be no date.
    }
  }

  /** An equivalent of {@code time} whose {@code toString()} gives ISO 8601, as most do already. */
  @SuppressWarnings("JavaUtilDate")
  private static Object inIso8601(Object time) {
    if (time instanceof ZonedDateTime zoned) {
      return zoned.toOffsetDateTime();
    } else if (time instanceof GregorianCalendar calendar) {
      return calendar.toZonedDateTime().toOffsetDateTime();
    }
    boolean isInstant =
        time.getClass() == Date.class || time.getClass().getName().equals("java.sql.Timestamp");
    return isInstant ? ((Date) time).toInstant() : time;
  }
}
