package dev.levelled.snapshot;

import static java.time.ZoneOffset.UTC;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the values that come from a counter, chance or the clock, and not from the source. */
final class VaryingValues {
  private static final List<String> DATE_FORMATS =
      List.of(
          "yyyy-MM-dd",
          "yyyy/MM/dd",
          "yyyyMMdd",
          "dd-MM-yyyy",
          "dd.MM.yyyy",
          "dd/MM/yyyy",
          "MM/dd/yyyy");

  /** Seconds or milliseconds since 1970; the group holds the seconds. */
  private static final Pattern EPOCH_TIME = Pattern.compile("(?<!\\d)(\\d{10})(\\d{3})?(?!\\d)");

  private VaryingValues() {}

  /** Waits longer than one tick of the coarsest system clock. */
  static void letTheClockMove() {
    try {
      Thread.sleep(20);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The recording was interrupted.", e);
    }
  }

  /** The outermost paths, without indexes, at which two runs of the same samples disagree. */
  static Set<String> between(Recording earlier, Recording later) {
    List<String> today = today();
    Set<String> paths = new TreeSet<>();
    Set<String> reordered = new TreeSet<>();
    for (String sample : earlier.outcomes().keySet()) {
      Map<String, String> one = requireNonNull(earlier.outcomes().get(sample)).values();
      Map<String, String> other = requireNonNull(later.outcomes().get(sample)).values();
      paths.addAll(differing(inAnyOrder(one), inAnyOrder(other)));
      reordered.addAll(differing(one, other));
      for (Map.Entry<String, String> value : other.entrySet()) {
        if (isNow(value.getValue(), today)) {
          paths.add(FieldPaths.withoutIndexes(value.getKey()));
        }
      }
    }
    // A generated id reorders a set, so order counts only once all such values have been left out.
    Set<String> found = paths.isEmpty() ? reordered : paths;
    List<String> all = List.copyOf(found);
    found.removeIf(path -> all.stream().anyMatch(outer -> FieldPaths.isInside(path, outer)));
    return found;
  }

  /** For each path without indexes, how often each value stands there. */
  private static Map<String, Map<String, Long>> inAnyOrder(Map<String, String> values) {
    return values.entrySet().stream()
        .collect(
            groupingBy(
                value -> FieldPaths.withoutIndexes(value.getKey()),
                groupingBy(Map.Entry::getValue, counting())));
  }

  private static List<String> differing(Map<String, ?> one, Map<String, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(path -> !Objects.equals(one.get(path), other.get(path)))
        .map(FieldPaths::withoutIndexes)
        .toList();
  }

  /** Today's date is the same in two runs, but no generated sample holds it. */
  private static boolean isNow(String value, List<String> today) {
    Matcher time = EPOCH_TIME.matcher(value);
    return today.stream().anyMatch(value::contains)
        || (time.find()
            && Math.abs(Long.parseLong(time.group(1)) - System.currentTimeMillis() / 1000)
                < 86_400);
  }

  /** The dates that are today in some time zone, in the usual formats. */
  private static List<String> today() {
    LocalDate today = LocalDate.now(UTC);
    return DATE_FORMATS.stream()
        .map(format -> DateTimeFormatter.ofPattern(format, Locale.ROOT))
        .flatMap(format -> today.minusDays(1).datesUntil(today.plusDays(2)).map(format::format))
        .toList();
  }
}
