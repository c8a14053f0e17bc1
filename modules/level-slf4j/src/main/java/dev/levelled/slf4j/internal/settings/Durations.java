package dev.levelled.slf4j.internal.settings;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes durations as operators do: {@code 15m}, {@code 1h30m}. */
public final class Durations {
  private static final Pattern PART = Pattern.compile("\\G(\\d{1,9}) *(ms|s|m|h|d) *");

  private Durations() {}

  /**
   * Also takes ISO 8601. A bare number is refused, since nobody could be sure of its unit.
   *
   * @throws IllegalArgumentException unless {@code text} is a duration above zero
   */
  public static Duration parse(String text) {
    String lower = Keys.strip(text).toLowerCase(Locale.ROOT);
    Duration duration = lower.startsWith("p") ? parseIso(lower) : parseUnits(lower);
    if (duration.isZero() || duration.isNegative()) {
      throw new IllegalArgumentException(
          "The duration is "
              + Quotes.value(text)
              + ". Use a whole number above zero with the unit ms, s, m, h or d, such as 15m.");
    }
    return duration;
  }

  /** Rounds up to whole seconds, so that a change that is in force never shows as {@code 0s}. */
  public static String format(Duration duration) {
    Duration rounded = duration.plusMillis(999).truncatedTo(ChronoUnit.SECONDS);
    return rounded.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
  }

  /** Zero if the text is not valid. */
  private static Duration parseIso(String text) {
    try {
      return Duration.parse(text);
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }

  /** Zero if the text is not valid. */
  private static Duration parseUnits(String text) {
    Duration sum = Duration.ZERO;
    int end = 0;
    for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
      ChronoUnit unit =
          switch (part.group(2)) {
            case "ms" -> ChronoUnit.MILLIS;
            case "s" -> ChronoUnit.SECONDS;
            case "m" -> ChronoUnit.MINUTES;
            case "h" -> ChronoUnit.HOURS;
            default -> ChronoUnit.DAYS;
          };
      sum = sum.plus(Long.parseLong(part.group(1)), unit);
    }
    return end == text.length() ? sum : Duration.ZERO;
  }
}
