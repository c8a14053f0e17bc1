package dev.levelled.slf4j.internal.settings;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A value in force, as an operator is shown it.
 *
 * @param source where it comes from, such as {@code the environment}
 * @param timeLeft how long until the value changes by itself; null if it stays
 */
public record Setting(String key, String value, String source, @Nullable Duration timeLeft) {
  /** {@code levelled.detail.info=all (the changes at run time, 14m30s left)}. */
  @Override
  public String toString() {
    String left = timeLeft == null ? "" : ", " + Durations.format(timeLeft) + " left";
    return key + "=" + value + " (" + source + left + ")";
  }
}
