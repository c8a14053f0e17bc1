package dev.levelled.slf4j.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * Settings as somebody wrote them, not yet checked.
 *
 * @param name what a warning calls the source, such as {@code application.yml}
 * @param entries full keys, in any letter case, and their values; of two equal keys the later wins
 */
public record Source(String name, Map<String, String> entries) {
  /** Copies {@code entries}. */
  public Source {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }

  /** The {@code levelled.*} entries among {@code properties}. */
  public static Source ofSystemProperties(Properties properties) {
    Map<String, String> ours = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (Keys.isOurs(key)) {
        ours.put(key, properties.getProperty(key, ""));
      }
    }
    return new Source("the system properties", ours);
  }

  /** The {@code LEVELLED_*} entries among {@code variables}. */
  public static Source ofEnvironment(Map<String, String> variables) {
    Map<String, String> ours = new TreeMap<>();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      // Deployment templates commonly pass a variable that nobody set as an empty one.
      if (variable.getKey().toLowerCase(Locale.ROOT).startsWith("levelled_")
          && !variable.getValue().isBlank()) {
        ours.put(variable.getKey(), variable.getValue());
      }
    }
    return new Source("the environment", ours);
  }

  /** Leaves out the entries, one of which may be the token key. */
  @Override
  public String toString() {
    return name;
  }
}
