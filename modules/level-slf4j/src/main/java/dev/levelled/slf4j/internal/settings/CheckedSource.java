package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A source whose entries have been sorted into valid ones and problems.
 *
 * @param values the valid entries, in standard spelling
 * @param problems for each other entry, a message with its key, the source and the valid choices
 */
record CheckedSource(Source source, Map<String, String> values, List<String> problems) {
  static final String SKIPPED = "The entry is ignored.";

  private static final int MAX_WARNINGS = 10;

  /** Checks a source that may hold any key. */
  static CheckedSource of(Source source) {
    return of(source, Set.of());
  }

  /** Checks a source in which the keys {@code forbidden} would have no effect. */
  static CheckedSource of(Source source, Set<String> forbidden) {
    Map<String, String> values = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (Map.Entry<String, String> entry : source.entries().entrySet()) {
      String written = entry.getKey();
      String key = Keys.normalize(written);
      if (key.startsWith(Keys.MAPPER)) {
        continue;
      }
      String given = Keys.strip(entry.getValue());
      AllowedValues allowed = Keys.allowedValues(key);
      if (allowed == null) {
        String culprit = Quotes.unknownKey(written, given) + " in " + source.name();
        problems.add("Unknown key " + culprit + ". The keys are " + Keys.CHOICES + ".");
        continue;
      }
      String value = allowed.parse(given);
      if (forbidden.contains(key)) {
        problems.add(
            culprit(written, key, source)
                + " cannot be set there. Use a system property, the environment or"
                + " levelled.properties.");
      } else if (value == null) {
        String shown =
            key.equals(Keys.TOKEN_KEY)
                ? "too short, in quotes or a placeholder"
                : Quotes.value(given);
        problems.add(
            culprit(written, key, source) + " is " + shown + ". Use " + allowed.choices() + ".");
      } else if (key.equals(Keys.SECRET_NAMES)) {
        values.merge(key, value, AllowedValues.Names::union);
      } else {
        values.put(key, value);
      }
    }
    return new CheckedSource(source, Map.copyOf(values), List.copyOf(problems));
  }

  String name() {
    return source.name();
  }

  /** Gives a warning for each problem, up to a screenful, and returns this source. */
  CheckedSource warn(String consequence) {
    for (String problem : problems.subList(0, Math.min(problems.size(), MAX_WARNINGS))) {
      Warnings.warn(problem + " " + consequence);
    }
    if (problems.size() > MAX_WARNINGS) {
      Warnings.warn((problems.size() - MAX_WARNINGS) + " more problems in " + name() + ".");
    }
    return this;
  }

  /** This source, with an earlier reading's values for the entries that have turned bad since. */
  CheckedSource withLastGoodValuesOf(CheckedSource earlier) {
    Map<String, String> kept = new HashMap<>(earlier.values);
    kept.keySet().retainAll(source.entries().keySet().stream().map(Keys::normalize).toList());
    kept.putAll(values);
    return new CheckedSource(source, Map.copyOf(kept), problems);
  }

  /** Leaves out the values, one of which may be the token key. */
  @Override
  public String toString() {
    return name();
  }

  private static String culprit(String written, String key, Source source) {
    String standardSpelling = Keys.strip(written).equalsIgnoreCase(key) ? "" : " (" + key + ")";
    return '"' + written + '"' + standardSpelling + " in " + source.name();
  }
}
