package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.options.TokenKey;
import dev.levelled.slf4j.internal.scan.KnownValues;
import dev.levelled.slf4j.internal.scan.SecretScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * The settings at one moment, in the form that logging threads need. Immutable. Choosing a style
 * takes no lock, and allocates nothing unless the volume is being counted.
 */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal, because every levelled statement reads them.
public final class Settings {
  /** The MDC key that beats every setting. */
  public static final String MDC_KEY = "levelled.detail";

  private final SettingValues values;
  private final long nextEnd;
  private final Style[] byDetail = new Style[LevelOfDetail.values().length];
  private final Style[] byLevel = new Style[Level.values().length];
  private final LoggerRules loggers;
  private final boolean followsLogger;
  private final RenderingOptions options;
  private final KnownValues known;
  private final @Nullable SecretScanner scanner;

  /** Counts while the volume is on; null while it is off. */
  private final @Nullable VolumeCounter counter;

  /** The latest count, which can still be read after it has ended. */
  private final @Nullable VolumeCounter lastCounter;

  private Settings(SettingValues values, KnownValues known, @Nullable Settings previous) {
    this.values = values;
    this.known = known;
    nextEnd = values.nextEnd();
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      boolean differs = detail != detail(Keys.TO_STRING);
      byDetail[detail.ordinal()] =
          new Style(detail, limits(detail), isOn(Keys.STRUCTURED), differs, null);
    }
    for (Level level : Level.values()) {
      byLevel[level.ordinal()] = style(detail(Keys.detail(level)));
    }
    loggers = loggerRules();
    followsLogger = values.get(Keys.FOLLOW).equals("logger");
    options =
        new RenderingOptions(
            limits(LevelOfDetail.NONE),
            limits(LevelOfDetail.BRIEF),
            limits(LevelOfDetail.MEDIUM),
            limits(LevelOfDetail.ALL),
            detail(Keys.TO_STRING),
            values.tokenKey().isEmpty() ? null : TokenKey.of(values.tokenKey()),
            secretNames(previous),
            values.get(Keys.NULLS).equals("omit"));
    scanner = isOn(Keys.SECRET_SCAN) ? new SecretScanner(options.secretNames(), known) : null;

    VolumeCounter running = previous == null ? null : previous.counter;
    counter = !isOn(Keys.VOLUME) ? null : running != null ? running : new VolumeCounter();
    lastCounter = counter != null || previous == null ? counter : previous.lastCounter;
  }

  static Settings defaults() {
    return new Settings(SettingValues.DEFAULTS, new KnownValues(), null);
  }

  /** The settings that follow these. A volume count that is running goes on in them. */
  Settings next(SettingValues changed) {
    return new Settings(changed, known, this);
  }

  /** What masks credentials in finished lines; null while {@code levelled.secret.scan} is off. */
  public @Nullable SecretScanner scanner() {
    return scanner;
  }

  /** Whether {@link #style(String, Level, Level, String)} looks at the logger's enabled level. */
  public boolean followsLogger() {
    return followsLogger;
  }

  /**
   * Decides how a statement prints.
   *
   * @param enabled the most verbose level that the logger lets through
   * @param requested the value of {@link #MDC_KEY}
   */
  public Style style(String logger, Level level, Level enabled, @Nullable String requested) {
    Style style = choose(logger, level, enabled, requested);
    return counter == null ? style : style.withListener(counter.listenerFor(logger));
  }

  /** The style at {@code detail}, for a value whose statement is not known. It is not counted. */
  public Style style(LevelOfDetail detail) {
    return byDetail[detail.ordinal()];
  }

  /**
   * The value in force, or the empty string; refuses a key that does not exist. A token key that is
   * set gives {@code ***}.
   */
  public String get(String key) {
    String normal = Keys.require(key);
    boolean hidden = normal.equals(Keys.TOKEN_KEY) && !values.tokenKey().isEmpty();
    return hidden ? "***" : values.get(normal);
  }

  /** Every value in force but the token key, sorted by key. */
  public Map<String, String> values() {
    return values.asMap();
  }

  /** Whether {@code text} must not be shown, because a token key is part of it. */
  public boolean revealsTokenKey(String text) {
    return values.revealsTokenKey(text);
  }

  /** What was rendered while the volume was last on, the most characters first. */
  public List<Volume> volume() {
    return lastCounter == null ? List.of() : lastCounter.report();
  }

  /** The same instance in all the settings that follow these. */
  KnownValues knownValues() {
    return known;
  }

  RenderingOptions options() {
    return options;
  }

  /** What these settings were made from. */
  SettingValues settingValues() {
    return values;
  }

  /** When the next change ends by itself, or {@link Change#NEVER}. */
  long nextEnd() {
    return nextEnd;
  }

  private Style choose(String logger, Level level, Level enabled, @Nullable String requested) {
    LevelOfDetail detail = requested == null ? null : RequestedDetail.parse(requested);
    if (detail != null) {
      return style(detail);
    }
    Style fixed = loggers.styleOf(logger);
    if (fixed != null) {
      return fixed;
    }
    // A filter may let through a statement that is more verbose than its logger.
    return byLevel[followsLogger ? Math.max(level.ordinal(), enabled.ordinal()) : level.ordinal()];
  }

  private LoggerRules loggerRules() {
    Map<String, Style> byLogger = new HashMap<>();
    for (String key : values.asMap().keySet()) {
      if (key.startsWith(Keys.LOGGER)) {
        byLogger.put(key.substring(Keys.LOGGER.length()), style(detail(key)));
      }
    }
    return new LoggerRules(byLogger);
  }

  /** The same instance while the names stay, since rendering caches its work by that instance. */
  private SecretNames secretNames(@Nullable Settings previous) {
    String names = values.get(Keys.SECRET_NAMES);
    boolean scan = isOn(Keys.SECRET_SCAN);
    if (previous != null
        && previous.values.get(Keys.SECRET_NAMES).equals(names)
        && previous.isOn(Keys.SECRET_SCAN) == scan) {
      return previous.options.secretNames();
    }
    SecretNames whole =
        names.isEmpty() ? SecretNames.NONE : SecretNames.of(AllowedValues.Names.split(names));
    return scan ? whole.byLastWords() : whole;
  }

  private boolean isOn(String key) {
    return values.get(key).equals("true");
  }

  private LevelOfDetail detail(String key) {
    return LevelOfDetail.valueOf(values.get(key).toUpperCase(Locale.ROOT));
  }

  private Limits limits(LevelOfDetail detail) {
    return new Limits(
        limit(detail, "elements"),
        limit(detail, "chars"),
        limit(detail, "depth"),
        limit(detail, "total"));
  }

  private int limit(LevelOfDetail detail, String name) {
    return Integer.parseInt(values.get(Keys.limit(detail, name)));
  }
}
