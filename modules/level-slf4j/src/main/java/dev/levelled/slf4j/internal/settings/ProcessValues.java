package dev.levelled.slf4j.internal.settings;

import dev.levelled.slf4j.internal.scan.NamedValues;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Offers the environment variables and the system properties to the scan. */
final class ProcessValues implements NamedValues {
  private final ProcessInputs process;

  ProcessValues(ProcessInputs process) {
    this.process = process;
  }

  @Override
  public Map<String, String> read(Predicate<String> wanted) {
    Map<String, String> values = new TreeMap<>(process.environment());
    values.keySet().removeIf(wanted.negate());
    Properties properties = process.systemProperties();
    for (String key : properties.stringPropertyNames()) {
      if (wanted.test(key)) {
        // A variable may have the same name, and another value.
        values.put(values.containsKey(key) ? "-D" + key : key, properties.getProperty(key, ""));
      }
    }
    return values;
  }
}
