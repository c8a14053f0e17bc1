package dev.levelled.boot;

import static org.springframework.core.env.StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
import static org.springframework.core.env.StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;

import dev.levelled.slf4j.internal.settings.FrameworkSources;
import dev.levelled.slf4j.internal.settings.Keys;
import dev.levelled.slf4j.internal.settings.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

/**
 * Reads the {@code levelled.*} entries of an environment as Boot's binder would: in its order,
 * under its environment prefix, and with placeholders resolved.
 *
 * <p>They are passed on as text, not bound, because the binder would stop the application over a
 * bad value, pass over an unknown key, and drop the {@code $} from a logger's name.
 */
final class BootSources {
  private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("levelled");

  private final PropertySourcesPlaceholdersResolver placeholders;

  private BootSources(ConfigurableEnvironment environment) {
    placeholders = new PropertySourcesPlaceholdersResolver(environment);
  }

  /** Whatever Boot ranks below both system properties and variables counts as one of its files. */
  static FrameworkSources read(ConfigurableEnvironment environment) {
    BootSources reader = new BootSources(environment);
    List<Source> all = new ArrayList<>();
    int firstFile = environment.getPropertySources().size();
    for (PropertySource<?> source : environment.getPropertySources()) {
      all.add(reader.read(source));
      if (source.getName().equals(SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)
          || source.getName().equals(SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
        firstFile = all.size();
      }
    }
    firstFile = Math.min(firstFile, all.size());
    return new FrameworkSources(all.subList(0, firstFile), all.subList(firstFile, all.size()));
  }

  private Source read(PropertySource<?> source) {
    Source written = asWritten(source);
    Map<String, String> entries = new LinkedHashMap<>();
    written.entries().forEach((key, value) -> entries.put(unbracketed(key), resolve(key, value)));
    entries.values().removeIf(String::isBlank); // As from ${DETAIL:}; the binder takes it as unset.
    return new Source(written.name(), entries);
  }

  private static Source asWritten(PropertySource<?> source) {
    if (source.getName().equals(SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)
        && source.getSource() instanceof Properties properties) {
      return Source.ofSystemProperties(properties);
    }
    if (source instanceof SystemEnvironmentPropertySource
        && source.getName().endsWith(SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
      Source variables = Source.ofEnvironment(variables(source));
      boolean real = source.getName().equals(SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
      return real ? variables : new Source(source.getName(), variables.entries());
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (String key : keysOf(source)) {
      Object value =
          StringUtils.startsWithIgnoreCase(key, "levelled.") ? source.getProperty(key) : null;
      if (value != null) {
        entries.put(key, text(value));
      }
    }
    return new Source(source.getName(), entries);
  }

  /** A source that cannot list its keys, such as JNDI, is asked for each that we know. */
  private static Iterable<String> keysOf(PropertySource<?> source) {
    if (source instanceof EnumerablePropertySource<?> enumerable) {
      return List.of(enumerable.getPropertyNames());
    }
    boolean viewOfTheOthers =
        ConfigurationPropertySources.isAttachedConfigurationPropertySource(source);
    return viewOfTheOthers ? List.of() : Keys.fixedKeys();
  }

  /** Only Boot's own view of the variables knows the application's environment prefix. */
  private static Map<String, String> variables(PropertySource<?> source) {
    Map<String, String> variables = new LinkedHashMap<>();
    ConfigurationPropertySource adapted =
        ConfigurationPropertySources.from(List.of(source)).iterator().next();
    if (adapted instanceof IterableConfigurationPropertySource view) {
      for (ConfigurationPropertyName name : view) {
        ConfigurationProperty property =
            ROOT.isAncestorOf(name) ? view.getConfigurationProperty(name) : null;
        if (property != null) {
          variables.put(variableName(name), text(property.getValue()));
        }
      }
    }
    return variables;
  }

  private static String variableName(ConfigurationPropertyName name) {
    StringJoiner variable = new StringJoiner("_");
    for (int i = 0; i < name.getNumberOfElements(); i++) {
      variable.add(name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL));
    }
    return variable.toString().toUpperCase(Locale.ROOT);
  }

  /** A map of properties that was filled in code may hold a list or an array. */
  private static String text(Object value) {
    return value instanceof Object[] array
        ? StringUtils.arrayToCommaDelimitedString(array)
        : value.toString();
  }

  /** Boot's users write a map key with unusual characters as {@code logger[shop.Cart$Line]}. */
  private static String unbracketed(String key) {
    return key.replaceFirst("\\.?\\[(.*)]$", ".$1");
  }

  /** What cannot be resolved stays as it is, and so draws the warning for a bad value. */
  private String resolve(String key, String value) {
    try {
      Object resolved = placeholders.resolvePlaceholders(value);
      return Objects.toString(Keys.isFlag(key) ? asFlag(resolved) : resolved, "");
    } catch (IllegalArgumentException | ConversionException e) {
      return value;
    }
  }

  /** Boot also takes {@code on}, {@code yes} and {@code 1}, and their opposites. */
  private static @Nullable Boolean asFlag(@Nullable Object value) {
    return ApplicationConversionService.getSharedInstance().convert(value, Boolean.class);
  }
}
