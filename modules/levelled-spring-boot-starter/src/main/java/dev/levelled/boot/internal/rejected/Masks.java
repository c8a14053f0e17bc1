package dev.levelled.boot.internal.rejected;

import static dev.levelled.slf4j.internal.KeyValues.MASK;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import dev.levelled.internal.output.RejectedValues;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springframework.core.log.LogFormatUtils;

/**
 * One request's pieces of text that hold a secret, each with its masked form. A piece is a whole
 * message, not the bare value, so a short value such as {@code 1} spoils no other text.
 */
final class Masks {
  /** Each piece is searched for in each line, and a request can have any number of errors. */
  private static final int MAX_PIECES = 200;

  /** Spring ends a value with this where it cuts one short for a DEBUG line. */
  private static final String TRUNCATED = " (truncated)...";

  /** The longest first, since one piece may contain another. */
  private final Map<String, String> pieces =
      new ConcurrentSkipListMap<>(
          comparingInt(String::length).reversed().thenComparing(naturalOrder()));

  private volatile boolean incomplete;

  void add(String piece, String masked) {
    if (pieces.size() >= MAX_PIECES && !pieces.containsKey(piece)) {
      markIncomplete();
    } else if (!piece.isBlank() && !piece.equals(masked)) {
      pieces.put(piece, masked);
      pieces.put(onOneLine(piece), onOneLine(masked));
    }
  }

  /** Says that some secrets may be missing here. A line is then cut at its first rejected value. */
  void markIncomplete() {
    incomplete = true;
  }

  boolean isEmpty() {
    return pieces.isEmpty() && !incomplete;
  }

  void clear() {
    pieces.clear();
    incomplete = false;
  }

  String applyTo(String text) {
    String result = incomplete ? cutAtFirstValue(text) : text;
    for (Map.Entry<String, String> each : pieces.entrySet()) {
      result = result.replace(each.getKey(), each.getValue());
      result = maskTruncated(result, each.getKey(), each.getValue());
    }
    return result;
  }

  private String cutAtFirstValue(String text) {
    int label = text.indexOf(RejectedValues.LABEL);
    String result = label < 0 ? text : cut(text, label + RejectedValues.LABEL.length());
    for (String piece : pieces.keySet()) {
      int start = result.indexOf(piece);
      result = start < 0 ? result : cut(result, start);
    }
    return result;
  }

  private static String cut(String text, int end) {
    return text.substring(0, end) + MASK + " (the rest is left out, as it may hold secrets)";
  }

  /** Masks the beginning of a piece, if that is all that Spring has left of it. */
  private static String maskTruncated(String text, String piece, String masked) {
    int end = text.lastIndexOf(TRUNCATED);
    for (int start = Math.max(0, end - piece.length()); start < end; start++) {
      int length = end - start;
      if (text.regionMatches(start, piece, 0, length)
          && !text.regionMatches(start, masked, 0, length)) {
        return text.substring(0, start) + masked + text.substring(end);
      }
    }
    return text;
  }

  /** The form in which Spring logs a text that has line breaks or control characters. */
  private static String onOneLine(String text) {
    String quoted = LogFormatUtils.formatValue(text, -1, true);
    return quoted.substring(1, quoted.length() - 1);
  }
}
