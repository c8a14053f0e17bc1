package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import dev.levelled.slf4j.internal.scan.NamedValues;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the settings take from the process around them. Tests override the first six methods. */
class ProcessInputs implements NamedValues {
  Properties systemProperties() {
    return System.getProperties();
  }

  Map<String, String> environment() {
    return System.getenv();
  }

  @Nullable URL classPathFile() {
    return findResource("levelled.properties");
  }

  /** The time of day in milliseconds, as the file system tells it. */
  long clock() {
    return System.currentTimeMillis();
  }

  /** Milliseconds that never jump, to time changes by. */
  long ticker() {
    return System.nanoTime() / 1_000_000;
  }

  /** Whether the Spring Boot starter is present, and will resolve placeholders. */
  boolean hasStarter() {
    return findResource("dev/levelled/boot/LevelledLoggingAutoConfiguration.class") != null;
  }

  /** Offers the environment variables and the system properties to the scan. */
  @Override
  public final Map<String, String> read(Predicate<String> wanted) {
    Map<String, String> values = new TreeMap<>(environment());
    values.keySet().removeIf(wanted.negate());
    Properties properties = systemProperties();
    for (String key : properties.stringPropertyNames()) {
      if (wanted.test(key)) {
        // A variable may have the same name, and another value.
        values.put(values.containsKey(key) ? "-D" + key : key, properties.getProperty(key, ""));
      }
    }
    return values;
  }

  /** The system properties and the environment, strongest first. */
  final List<Source> readProcess() {
    return List.of(
        withoutPlaceholders(Source.ofSystemProperties(systemProperties())),
        withoutPlaceholders(Source.ofEnvironment(environment())));
  }

  /** A logger may be made before Boot has started; a placeholder is no mistake then. */
  private Source withoutPlaceholders(Source source) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : source.entries().entrySet()) {
      if (!entry.getValue().contains("${") || !hasStarter()) {
        entries.put(entry.getKey(), entry.getValue());
      }
    }
    return new Source(source.name(), entries);
  }

  final List<Source> readClassPathFile() {
    URL url = classPathFile();
    if (url == null) {
      return List.of();
    }
    try {
      URLConnection connection = url.openConnection();
      connection.setUseCaches(false); // A cached jar would stay open after undeployment.
      try (InputStream in = connection.getInputStream()) {
        return List.of(new Source(url.toString(), PropertiesText.parse(PropertiesText.read(in))));
      }
    } catch (IOException e) {
      Warnings.warn("Cannot use " + url + ": " + e.getMessage() + ". The file is ignored.");
      return List.of();
    }
  }

  private static @Nullable URL findResource(String name) {
    URL own = find(ProcessInputs.class.getClassLoader(), name);
    return own != null ? own : find(Thread.currentThread().getContextClassLoader(), name);
  }

  private static @Nullable URL find(@Nullable ClassLoader loader, String name) {
    return loader == null ? null : loader.getResource(name);
  }
}
