package dev.levelled.slf4j.internal.scan;

import dev.levelled.internal.options.SecretNames;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One reading of the sources: the values that can be masked everywhere, and why others cannot. */
final class ConfiguredValues {
  private final Set<String> values = new HashSet<>();
  private final Map<String, String> objections = new LinkedHashMap<>();

  /** Takes in the values of {@code source} that have a secret's name. */
  void read(NamedValues source, SecretNames names) {
    try {
      source
          .read(key -> names.kindOf(key, 0, key.length()) != null || isTokenKey(key))
          .forEach((key, value) -> offer(key, value.strip()));
    } catch (RuntimeException e) { // Its message may hold a value.
      objections.put("the values of some settings", "reading them threw " + e.getClass().getName());
    }
  }

  List<Encodings.Form> forms() {
    return values.stream().flatMap(value -> Encodings.of(value).stream()).toList();
  }

  /** For each thing that was skipped, the reason. */
  Map<String, String> objections() {
    return objections;
  }

  private void offer(String key, String value) {
    if (values.contains(value) || OrdinaryValues.isNoSecret(key, value)) {
      return;
    }
    String objection = OrdinaryValues.objection(value);
    if (objection != null) {
      objections.put("the value of " + key, objection);
    } else if (values.size() == KnownValues.MOST_VALUES) {
      objections.put("the values of further settings", KnownValues.FULL);
    } else {
      values.add(value);
    }
  }

  private static boolean isTokenKey(String key) {
    return key.replace('_', '.').equalsIgnoreCase("levelled.token.key");
  }
}
