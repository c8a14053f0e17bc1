package dev.levelled.internal;

import dev.levelled.internal.output.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** ISO 8601 as {@code java.time} writes it. Years that need a sign are left to that. */
final class Dates {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final long YEAR_10000 = 253_402_300_800L;

  private Dates() {}

  static void append(LocalDate date, Text text) {
    if (date.getYear() < 0 || date.getYear() > 9999) {
      text.append(date.toString());
      return;
    }
    text.appendDigits(date.getYear(), 4);
    text.append('-');
    text.appendDigits(date.getMonthValue(), 2);
    text.append('-');
    text.appendDigits(date.getDayOfMonth(), 2);
  }

  @SuppressWarnings("JavaLocalTimeGetNano")
  static void append(LocalTime time, Text text) {
    appendTime(time.toSecondOfDay(), time.getNano(), false, text);
  }

  static void append(LocalDateTime dateTime, Text text) {
    append(dateTime.toLocalDate(), text);
    text.append('T');
    append(dateTime.toLocalTime(), text);
  }

  static void append(Instant instant, Text text) {
    long seconds = instant.getEpochSecond();
    int nanos = instant.getNano();
    if (seconds < 0 || seconds >= YEAR_10000) {
      text.append(instant.toString());
      return;
    }
    append(LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY), text);
    text.append('T');
    appendTime((int) (seconds % SECONDS_PER_DAY), nanos, true, text);
    text.append('Z');
  }

  private static void appendTime(int secondOfDay, int nanos, boolean alwaysSeconds, Text text) {
    text.appendDigits(secondOfDay / 3600, 2);
    text.append(':');
    text.appendDigits(secondOfDay / 60 % 60, 2);
    if (alwaysSeconds || secondOfDay % 60 > 0 || nanos > 0) {
      text.append(':');
      text.appendDigits(secondOfDay % 60, 2);
    }
    if (nanos == 0) {
      return;
    }
    text.append('.');
    if (nanos % 1_000_000 == 0) {
      text.appendDigits(nanos / 1_000_000, 3);
    } else if (nanos % 1_000 == 0) {
      text.appendDigits(nanos / 1_000, 6);
    } else {
      text.appendDigits(nanos, 9);
    }
  }
}
