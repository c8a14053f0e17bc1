package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** The catalogue of keys: their spelling, their defaults and the values that they take. */
final class Keys {
  static final String PREFIX = "levelled.";
  static final String FOLLOW = "levelled.follow";
  static final String CONFIG = "levelled.config";
  static final String JMX = "levelled.jmx";
  static final String LOGGER = "levelled.logger.";

  /** These belong to the mapper, which checks them itself. */
  static final String MAPPER = "levelled.mapper.";

  static final String CHOICES =
      "levelled.detail.{error|warn|info|debug|trace}, levelled.follow, levelled.logger.NAME,"
          + " levelled.limit.{none|brief|medium|all}.{elements|chars|depth|total},"
          + " levelled.config and levelled.jmx";

  static final Domain DETAILS =
      new Domain.Words(Arrays.stream(LevelOfDetail.values()).map(Keys::word).toList());

  private static final Pattern LOGGER_NAME = Pattern.compile("[^.\\s*]([^*]*[^.\\s*])?");
  private static final Map<String, Domain> DOMAINS = new HashMap<>();
  private static final Map<String, String> DEFAULTS = new HashMap<>();

  static {
    define(detail(Level.ERROR), DETAILS, "brief");
    define(detail(Level.WARN), DETAILS, "brief");
    define(detail(Level.INFO), DETAILS, "brief");
    define(detail(Level.DEBUG), DETAILS, "medium");
    define(detail(Level.TRACE), DETAILS, "all");
    define(FOLLOW, new Domain.Words(List.of("statement", "logger")), "statement");
    define(JMX, new Domain.Words(List.of("true", "false")), "true");
    define(CONFIG, new Domain.FileName(), "");
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      Limits limits = Limits.defaults(detail);
      defineLimit(limit(detail, "elements"), 0, Integer.MAX_VALUE, limits.elements());
      defineLimit(limit(detail, "chars"), 0, Integer.MAX_VALUE, limits.chars());
      defineLimit(limit(detail, "depth"), 1, Limits.MAX_DEPTH, limits.depth());
      defineLimit(limit(detail, "total"), 1, Integer.MAX_VALUE, limits.total());
    }
  }

  private Keys() {}

  static String detail(Level level) {
    return "levelled.detail.".concat(word(level));
  }

  static String limit(LevelOfDetail detail, String name) {
    return String.join(".", "levelled.limit", word(detail), name);
  }

  static Map<String, String> defaults() {
    return Map.copyOf(DEFAULTS);
  }

  /** The one spelling of a key, which may be written as an environment variable. */
  static String normalize(String key) {
    String lower = strip(key).toLowerCase(Locale.ROOT);
    return lower.startsWith("levelled_") ? lower.replace('_', '.') : lower;
  }

  /** The values that a normalized key takes, or null if there is no such key. */
  static @Nullable Domain domainOf(String key) {
    return key.startsWith(LOGGER) && LOGGER_NAME.matcher(key.substring(LOGGER.length())).matches()
        ? DETAILS
        : DOMAINS.get(key);
  }

  /** Normalizes a key that a program gives, or refuses it. */
  static String require(String key) {
    String normal = normalize(key);
    if (domainOf(normal) == null) {
      throw new IllegalArgumentException(
          "Unknown key \"" + key + "\". The keys are " + CHOICES + ".");
    }
    return normal;
  }

  /**
   * Also drops the invisible characters that come along when text is pasted or files are joined.
   */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void defineLimit(String key, int least, int most, int byDefault) {
    define(key, new Domain.Range(least, most), Integer.toString(byDefault));
  }

  private static void define(String key, Domain domain, String byDefault) {
    DOMAINS.put(key, domain);
    DEFAULTS.put(key, byDefault);
  }
}
