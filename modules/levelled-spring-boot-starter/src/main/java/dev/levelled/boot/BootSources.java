package dev.levelled.boot;

import static org.springframework.core.env.StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
import static org.springframework.core.env.StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;

import dev.levelled.slf4j.internal.settings.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertyResolver;
import org.springframework.core.env.PropertySource;
import org.springframework.util.StringUtils;

/**
 * The {@code levelled.*} entries of an environment, source by source and strongest first.
 *
 * <p>They are passed on as text, not bound: Boot's binder would stop the application over a bad
 * value, pass over an unknown key, and drop the {@code $} from a logger's name.
 *
 * @param strong what Boot ranks above system properties, such as the command line
 * @param weak the rest, such as {@code application.yml}
 */
record BootSources(List<Source> strong, List<Source> weak) {
  static final BootSources NONE = new BootSources(List.of(), List.of());

  /** Levelled reads these two itself. */
  private static final Set<String> SYSTEM =
      Set.of(SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME, SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);

  static BootSources of(ConfigurableEnvironment environment) {
    List<Source> strong = new ArrayList<>();
    List<Source> weak = new ArrayList<>();
    List<Source> rank = strong;
    for (PropertySource<?> source : environment.getPropertySources()) {
      if (SYSTEM.contains(source.getName())) {
        rank = weak;
      } else if (source instanceof EnumerablePropertySource<?> enumerable) {
        rank.add(read(enumerable, environment));
      }
    }
    return new BootSources(strong, weak);
  }

  private static Source read(EnumerablePropertySource<?> source, PropertyResolver placeholders) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String key : source.getPropertyNames()) {
      if (StringUtils.startsWithIgnoreCase(key, "levelled.")) {
        entries.put(unbracketed(key), resolved(source.getProperty(key), placeholders));
      }
    }
    return new Source(source.getName(), entries);
  }

  /** Boot's users write a map key with unusual characters as {@code logger[shop.Cart$Line]}. */
  private static String unbracketed(String key) {
    return key.replaceFirst("\\.?\\[(.*)]$", ".$1");
  }

  private static String resolved(@Nullable Object property, PropertyResolver placeholders) {
    String value = Objects.toString(property, "");
    try {
      return placeholders.resolvePlaceholders(value);
    } catch (IllegalArgumentException circular) {
      return value; // It then draws the warning for a bad value.
    }
  }
}
