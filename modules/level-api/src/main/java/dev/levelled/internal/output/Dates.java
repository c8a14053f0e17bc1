package dev.levelled.internal.output;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** ISO 8601 as {@code java.time} writes it. Years that need a sign are left to that. */
public final class Dates {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final long YEAR_10000 = 253_402_300_800L;

  private Dates() {}

  public static void append(LocalDate date, Buffer out) {
    if (date.getYear() < 0 || date.getYear() > 9999) {
      out.append(date.toString());
      return;
    }
    out.appendDigits(date.getYear(), 4);
    out.append('-');
    out.appendDigits(date.getMonthValue(), 2);
    out.append('-');
    out.appendDigits(date.getDayOfMonth(), 2);
  }

  @SuppressWarnings("JavaLocalTimeGetNano")
  public static void append(LocalTime time, Buffer out) {
    appendTime(time.toSecondOfDay(), time.getNano(), false, out);
  }

  public static void append(LocalDateTime dateTime, Buffer out) {
    append(dateTime.toLocalDate(), out);
    out.append('T');
    append(dateTime.toLocalTime(), out);
  }

  public static void append(Instant instant, Buffer out) {
    long seconds = instant.getEpochSecond();
    int nanos = instant.getNano();
    if (seconds < 0 || seconds >= YEAR_10000) {
      out.append(instant.toString());
      return;
    }
    append(LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY), out);
    out.append('T');
    appendTime((int) (seconds % SECONDS_PER_DAY), nanos, true, out);
    out.append('Z');
  }

  private static void appendTime(int secondOfDay, int nanos, boolean alwaysSeconds, Buffer out) {
    out.appendDigits(secondOfDay / 3600, 2);
    out.append(':');
    out.appendDigits(secondOfDay / 60 % 60, 2);
    if (alwaysSeconds || secondOfDay % 60 > 0 || nanos > 0) {
      out.append(':');
      out.appendDigits(secondOfDay % 60, 2);
    }
    if (nanos == 0) {
      return;
    }
    out.append('.');
    if (nanos % 1_000_000 == 0) {
      out.appendDigits(nanos / 1_000_000, 3);
    } else if (nanos % 1_000 == 0) {
      out.appendDigits(nanos / 1_000, 6);
    } else {
      out.appendDigits(nanos, 9);
    }
  }
}
