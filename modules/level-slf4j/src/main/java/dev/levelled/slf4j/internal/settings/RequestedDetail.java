package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.output.Warnings;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the value of the MDC key. */
final class RequestedDetail {
  /** The value may come from a request header, so bad ones must not fill the memory or the log. */
  private static final int MAX_WARNINGS = 10;

  private static final int MAX_QUOTED = 100;
  private static final LevelOfDetail[] DETAILS = LevelOfDetail.values();
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private RequestedDetail() {}

  /** The detail that {@code requested} names; null if it is blank or, after one warning, bad. */
  static @Nullable LevelOfDetail parse(String requested) {
    String word = Keys.strip(requested);
    for (LevelOfDetail detail : DETAILS) {
      if (detail.name().equalsIgnoreCase(word)) {
        return detail;
      }
    }
    if (!word.isEmpty() && WARNED.size() < MAX_WARNINGS) {
      warnOnce(word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word);
    }
    return null;
  }

  private static void warnOnce(String value) {
    if (WARNED.add(value)) {
      Warnings.warn(
          "\"%s\" in the MDC is \"%s\". Use %s. %s"
              .formatted(Settings.MDC_KEY, value, Keys.DETAILS.choices(), CheckedSource.SKIPPED));
    }
  }
}
