package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the settings take from the process around them. Tests supply their own.
 *
 * @param clock the time of day in milliseconds, as the file system tells it
 * @param ticker milliseconds that never jump, to time changes by
 * @param hasStarter whether the Spring Boot starter is present, and will resolve placeholders
 */
record ProcessInputs(
    Supplier<Properties> systemProperties,
    Supplier<Map<String, String>> environment,
    Supplier<@Nullable URL> classPathFile,
    LongSupplier clock,
    LongSupplier ticker,
    BooleanSupplier hasStarter) {

  static ProcessInputs ofThisProcess() {
    return new ProcessInputs(
        System::getProperties,
        System::getenv,
        () -> findResource("levelled.properties"),
        System::currentTimeMillis,
        () -> System.nanoTime() / 1_000_000,
        () -> findResource("dev/levelled/boot/LevelledLoggingAutoConfiguration.class") != null);
  }

  /** The system properties and the environment, strongest first. */
  List<Source> readProcess() {
    return List.of(
        withoutPlaceholders(Source.ofSystemProperties(systemProperties.get())),
        withoutPlaceholders(Source.ofEnvironment(environment.get())));
  }

  /** A logger may be made before Boot has started; a placeholder is no mistake then. */
  private Source withoutPlaceholders(Source source) {
    Map<String, String> entries = new LinkedHashMap<>(source.entries());
    entries.values().removeIf(value -> value.contains("${") && hasStarter.getAsBoolean());
    return new Source(source.name(), entries);
  }

  List<Source> readClassPathFile() {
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

  private static @Nullable URL findResource(String name) {
    URL own = find(ProcessInputs.class.getClassLoader(), name);
    return own != null ? own : find(Thread.currentThread().getContextClassLoader(), name);
  }

  private static @Nullable URL find(@Nullable ClassLoader loader, String name) {
    return loader == null ? null : loader.getResource(name);
  }
}
