package dev.levelled.boot;

import dev.levelled.slf4j.internal.scan.NamedValues;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;

/** Tells the scan the value in force of each Boot property that has a credential's name. */
record BootSecrets(ConfigurableEnvironment environment) implements NamedValues {
  @Override
  public Map<String, String> read(Predicate<String> wanted) {
    Map<String, String> values = new LinkedHashMap<>();
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (source instanceof EnumerablePropertySource<?> enumerable) {
        for (String key : enumerable.getPropertyNames()) {
          if (wanted.test(key)) {
            values.computeIfAbsent(key, this::valueOf);
          }
        }
      }
    }
    return values;
  }

  private @Nullable String valueOf(String key) {
    try {
      return environment.getProperty(key);
    } catch (RuntimeException e) {
      return null; // A placeholder has no value, or none yet. Boot reports that if it matters.
    }
  }
}
