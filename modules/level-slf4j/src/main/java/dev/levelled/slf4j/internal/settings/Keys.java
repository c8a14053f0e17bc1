package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** The catalogue of keys: their spelling, their defaults and the values that they take. */
public final class Keys {
  static final String PREFIX = "levelled.";
  static final String TO_STRING = "levelled.detail.tostring";
  static final String FOLLOW = "levelled.follow";
  static final String LOGGER = "levelled.logger.";
  static final String NULLS = "levelled.nulls";
  static final String STRUCTURED = "levelled.structured";
  static final String SECRET_NAMES = "levelled.secret.names";
  static final String SECRET_SCAN = "levelled.secret.scan";
  static final String TOKEN_KEY = "levelled.token.key";
  static final String VOLUME = "levelled.volume";
  static final String CONFIG = "levelled.config";
  static final String JMX = "levelled.jmx";

  /** These belong to the mapper, which checks them itself. */
  static final String MAPPER = "levelled.mapper.";

  /** Neither the reloaded file nor a change at run time may set these. */
  static final Set<String> START_ONLY = Set.of(CONFIG, JMX);

  /** The keys, for a message. */
  public static final String CHOICES =
      "levelled.detail.{error|warn|info|debug|trace|tostring}, levelled.follow,"
          + " levelled.logger.NAME,"
          + " levelled.limit.{none|brief|medium|all}.{elements|chars|depth|total},"
          + " levelled.nulls, levelled.structured, levelled.secret.names, levelled.secret.scan,"
          + " levelled.token.key, levelled.volume, levelled.config and levelled.jmx";

  static final AllowedValues DETAILS =
      new AllowedValues.Words(List.of("none", "brief", "medium", "all"));

  private static final AllowedValues FLAG = new AllowedValues.Words(List.of("true", "false"));
  private static final String LOGGER_NAME = "[^.\\s*]([^*]*[^.\\s*])?";
  private static final String LIST_INDEX = "\\.\\d+|\\[\\d+]";
  private static final Map<String, AllowedValues> ALLOWED = new HashMap<>();
  private static final Map<String, String> DEFAULTS = new HashMap<>();

  static {
    define(detail(Level.ERROR), DETAILS, "brief");
    define(detail(Level.WARN), DETAILS, "brief");
    define(detail(Level.INFO), DETAILS, "brief");
    define(detail(Level.DEBUG), DETAILS, "medium");
    define(detail(Level.TRACE), DETAILS, "all");
    define(TO_STRING, DETAILS, "brief");
    define(FOLLOW, new AllowedValues.Words(List.of("statement", "logger")), "statement");
    define(NULLS, new AllowedValues.Words(List.of("show", "omit")), "show");
    define(STRUCTURED, FLAG, "false");
    define(SECRET_NAMES, new AllowedValues.Names(), "");
    define(SECRET_SCAN, FLAG, "false");
    define(TOKEN_KEY, new AllowedValues.TokenKeys(), "");
    define(VOLUME, FLAG, "false");
    define(JMX, FLAG, "true");
    define(CONFIG, new AllowedValues.FileName(), "");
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

  /** Whether {@code key} begins as ours do, with a dot or an underscore after the first word. */
  static boolean isOurs(String key) {
    String lower = strip(key).toLowerCase(Locale.ROOT);
    return lower.startsWith(PREFIX) || lower.startsWith("levelled_");
  }

  /** Every key but those that name a logger. */
  public static Set<String> fixedKeys() {
    return Set.copyOf(DEFAULTS.keySet());
  }

  /** Whether {@code key}, however it is spelt, takes {@code true} or {@code false}. */
  public static boolean isFlag(String key) {
    return FLAG.equals(allowedValues(normalize(key)));
  }

  /** Whether {@code key} is {@code levelled.token.key}, or an unknown key that may mean it. */
  public static boolean mayBeTokenKey(String key) {
    String normal = normalize(key);
    return normal.equals(TOKEN_KEY)
        || (normal.startsWith(PREFIX)
            && !normal.startsWith(MAPPER)
            && allowedValues(normal) == null);
  }

  /**
   * The standard spelling of a key. It may be written as an environment variable, with dashes or
   * underscores inside a word, or as one element of a list.
   */
  static String normalize(String key) {
    String lower = strip(key).toLowerCase(Locale.ROOT);
    String dotted = lower.startsWith("levelled_") ? lower.replace('_', '.') : lower;
    if (dotted.startsWith(SECRET_NAMES)
        && dotted.substring(SECRET_NAMES.length()).matches(LIST_INDEX)) {
      return SECRET_NAMES;
    }
    String joined = dotted.replace("-", "").replace("_", "");
    return ALLOWED.containsKey(joined) ? joined : dotted;
  }

  /** The values that a normalized key takes, or null if there is no such key. */
  static @Nullable AllowedValues allowedValues(String key) {
    boolean namesLogger =
        key.startsWith(LOGGER)
            && key.substring(LOGGER.length()).matches(LOGGER_NAME)
            && !Quotes.runsIntoTokenKey(key);
    return namesLogger ? DETAILS : ALLOWED.get(key);
  }

  /** Normalizes a key that a program gives, or refuses it. */
  static String require(String key) {
    String normal = normalize(key);
    if (allowedValues(normal) == null) {
      throw new IllegalArgumentException(
          "Unknown key " + Quotes.unknownKey(key, "") + ". The keys are " + CHOICES + ".");
    }
    return normal;
  }

  /** Drops surrounding spaces, and the invisible characters that come with pasted text. */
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
    define(key, new AllowedValues.Range(least, most), Integer.toString(byDefault));
  }

  private static void define(String key, AllowedValues allowed, String byDefault) {
    ALLOWED.put(key, allowed);
    DEFAULTS.put(key, byDefault);
  }
}
