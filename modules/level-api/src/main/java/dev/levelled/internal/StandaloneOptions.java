package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.output.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The options where no logging module is present, as in the tests of a domain model. They are the
 * defaults, except for {@code levelled.detail.tostring}, which is read once.
 */
final class StandaloneOptions implements OptionsSource {
  private static final String KEY = "levelled.detail.tostring";
  private static final String FILE = "levelled.properties";

  private final RenderingOptions options = RenderingOptions.DEFAULTS.withToStringDetail(detail());

  @Override
  public RenderingOptions options() {
    return options;
  }

  /** The sources rank as they do with a logging module. */
  private static LevelOfDetail detail() {
    try {
      LevelOfDetail detail = parse(valueIn(System.getProperties()), "the system properties");
      if (detail == null) {
        detail = parse(System.getenv("LEVELLED_DETAIL_TOSTRING"), "the environment");
      }
      if (detail == null) {
        detail = parse(valueIn(classPathFile()), FILE);
      }
      if (detail != null) {
        return detail;
      }
    } catch (IOException | IllegalArgumentException | SecurityException e) {
      Warnings.warn(KEY + " could not be read (" + e + "), so its default applies.");
    }
    return RenderingOptions.DEFAULTS.toStringDetail();
  }

  private static Properties classPathFile() throws IOException {
    Properties entries = new Properties();
    ClassLoader loader = StandaloneOptions.class.getClassLoader();
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(FILE)) {
      if (in != null) {
        // The entry is ASCII, so without all other bytes it reads the same in UTF-8, 16 and 32.
        String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        entries.load(new StringReader(text.replaceAll("[^\\x01-\\x7f]", "")));
      }
    }
    return entries;
  }

  /** As with a logging module, the key may also be spelt {@code levelled.detail.to-string}. */
  private static @Nullable String valueIn(Properties entries) {
    for (Map.Entry<Object, Object> entry : entries.entrySet()) {
      if (entry.getKey() instanceof String key
          && key.replace("-", "").replace("_", "").equalsIgnoreCase(KEY)) {
        return String.valueOf(entry.getValue());
      }
    }
    return null;
  }

  private static @Nullable LevelOfDetail parse(@Nullable String value, String source) {
    if (value == null || value.isBlank()) {
      return null;
    }
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      if (detail.name().equalsIgnoreCase(value.strip())) {
        return detail;
      }
    }
    Warnings.warn(
        String.format(
            "\"%s\" in %s is \"%s\". Use none, brief, medium or all. The entry is ignored.",
            KEY, source, value));
    return null;
  }
}
