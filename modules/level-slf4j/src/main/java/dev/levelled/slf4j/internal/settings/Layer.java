package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A source after checking.
 *
 * @param values its valid entries, each in its one spelling
 * @param problems for each other entry, its key, the source and the valid choices
 */
record Layer(Source source, Map<String, String> values, List<String> problems) {
  static final String SKIPPED = "The entry is ignored.";

  private static final int MAX_WARNINGS = 10;
  private static final int MAX_QUOTED = 100;

  /** Checks a source that may hold any key. */
  static Layer of(Source source) {
    return of(source, Set.of());
  }

  /** Checks a source in which the keys {@code forbidden} would have no effect. */
  static Layer of(Source source, Set<String> forbidden) {
    Map<String, String> values = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (Map.Entry<String, String> entry : source.entries().entrySet()) {
      String key = Keys.normalize(entry.getKey());
      if (key.startsWith(Keys.MAPPER)) {
        continue;
      }
      String given = Keys.strip(entry.getValue());
      Domain domain = Keys.domainOf(key);
      String value = domain == null ? null : domain.parse(given);
      if (value != null && !forbidden.contains(key)) {
        values.put(key, value);
        continue;
      }
      String culprit = culprit(entry.getKey(), key) + " in " + source.name();
      if (domain == null) {
        problems.add("Unknown key " + culprit + ". The keys are " + Keys.CHOICES + ".");
      } else if (value == null) {
        problems.add(culprit + " is " + quote(given) + ". Use " + domain.choices() + ".");
      } else {
        problems.add(
            culprit
                + " cannot be set there. Use a system property, the environment or"
                + " levelled.properties.");
      }
    }
    return new Layer(source, Map.copyOf(values), List.copyOf(problems));
  }

  /** Gives a warning for each problem, up to a screenful, and returns this layer. */
  Layer warn(String consequence) {
    for (String problem : problems.subList(0, Math.min(problems.size(), MAX_WARNINGS))) {
      Warnings.warn(problem + " " + consequence);
    }
    if (problems.size() > MAX_WARNINGS) {
      Warnings.warn((problems.size() - MAX_WARNINGS) + " more problems in " + source.name() + ".");
    }
    return this;
  }

  boolean hasSameName(Layer other) {
    return source.name().equals(other.source.name());
  }

  /** This layer, with an earlier one's values for the entries that have turned bad since. */
  Layer withLastGoodValuesOf(Layer earlier) {
    Map<String, String> kept = new HashMap<>(earlier.values);
    kept.keySet().retainAll(source.entries().keySet().stream().map(Keys::normalize).toList());
    kept.putAll(values);
    return new Layer(source, Map.copyOf(kept), problems);
  }

  static String quote(String text) {
    return '"' + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + '"';
  }

  private static String culprit(String written, String key) {
    boolean variable = !Keys.strip(written).equalsIgnoreCase(key);
    return variable ? quote(written) + " (" + key + ")" : quote(written);
  }
}
