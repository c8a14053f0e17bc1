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
    out.appendFourDigits(date.getYear());
    out.append('-');
    out.appendTwoDigits(date.getMonthValue());
    out.append('-');
    out.appendTwoDigits(date.getDayOfMonth());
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
    out.appendTwoDigits(secondOfDay / 3600);
    out.append(':');
    out.appendTwoDigits(secondOfDay / 60 % 60);
    if (alwaysSeconds || secondOfDay % 60 > 0 || nanos > 0) {
      out.append(':');
      out.appendTwoDigits(secondOfDay % 60);
    }
    if (nanos == 0) {
      return;
    }
    out.append('.');
    for (int rest = nanos, unit = 1_000_000; rest > 0; rest %= unit, unit /= 1_000) {
      int threeDigits = rest / unit;
      out.append((char) ('0' + threeDigits / 100));
      out.appendTwoDigits(threeDigits % 100);
    }
  }
}
