package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the settings take from the process around them. */
record Surroundings(
    Supplier<Properties> systemProperties,
    Supplier<Map<String, String>> environment,
    Supplier<@Nullable URL> classPathFile,
    LongSupplier clock) {
  private static final String RESOURCE = "levelled.properties";

  static Surroundings ofThisProcess() {
    return new Surroundings(
        System::getProperties,
        System::getenv,
        Surroundings::findResource,
        System::currentTimeMillis);
  }

  /** Reads the sources that nobody watches. */
  Map<Rank, List<Source>> read() {
    return Map.of(
        Rank.SYSTEM_PROPERTIES, List.of(Source.ofSystemProperties(systemProperties.get())),
        Rank.ENVIRONMENT, List.of(Source.ofEnvironment(environment.get())),
        Rank.CLASS_PATH, readResource());
  }

  private List<Source> readResource() {
    URL url = classPathFile.get();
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

  private static @Nullable URL findResource() {
    URL own = find(Surroundings.class.getClassLoader());
    return own != null ? own : find(Thread.currentThread().getContextClassLoader());
  }

  private static @Nullable URL find(@Nullable ClassLoader loader) {
    return loader == null ? null : loader.getResource(RESOURCE);
  }
}
