package dev.levelled.slf4j.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** The settings at one moment. Immutable; choosing a style takes no lock and allocates nothing. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal, because every levelled statement reads them.
public final class Settings {
  /** The MDC key that beats every setting. */
  public static final String MDC_KEY = "levelled.detail";

  static final Settings DEFAULTS = new Settings(new EnumMap<>(Rank.class));

  private final Map<Rank, List<Layer>> layers;
  private final SortedMap<String, String> values = new TreeMap<>();
  private final Map<String, String> origins = new HashMap<>();
  private final Style[] byDetail = new Style[LevelOfDetail.values().length];
  private final Style[] byLevel = new Style[Level.values().length];
  private final LoggerRules loggers;
  private final boolean followsLogger;

  private Settings(Map<Rank, List<Layer>> layers) {
    this.layers = layers;
    for (List<Layer> rank : layers.values()) {
      for (Layer layer : rank) {
        fillIn(layer.values(), layer.source().name());
      }
    }
    fillIn(Keys.defaults(), "default");

    for (LevelOfDetail detail : LevelOfDetail.values()) {
      Limits limits =
          new Limits(
              limit(detail, "elements"),
              limit(detail, "chars"),
              limit(detail, "depth"),
              limit(detail, "total"));
      byDetail[detail.ordinal()] = new Style(detail, limits);
    }
    for (Level level : Level.values()) {
      byLevel[level.ordinal()] = style(detail(Keys.detail(level)));
    }
    Map<String, Style> byLogger = new HashMap<>();
    for (String key : values.keySet()) {
      if (key.startsWith(Keys.LOGGER)) {
        byLogger.put(key.substring(Keys.LOGGER.length()), style(detail(key)));
      }
    }
    loggers = new LoggerRules(byLogger);
    followsLogger = value(Keys.FOLLOW).equals("logger");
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
    if (requested != null) {
      LevelOfDetail detail = RequestedDetail.parse(requested);
      if (detail != null) {
        return style(detail);
      }
    }
    Style fixed = loggers.styleOf(logger);
    if (fixed != null) {
      return fixed;
    }
    // A filter may let through a statement that is more verbose than its logger.
    return byLevel[followsLogger ? Math.max(level.ordinal(), enabled.ordinal()) : level.ordinal()];
  }

  Style style(LevelOfDetail detail) {
    return byDetail[detail.ordinal()];
  }

  /** The value in force, or the empty string; refuses a key that does not exist. */
  public String get(String key) {
    return values.getOrDefault(Keys.require(key), "");
  }

  /** Every value in force, sorted by key. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Every value in force with its source, for people. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    values.forEach((key, value) -> lines.add(key + "=" + value + " (" + origins.get(key) + ")"));
    return lines;
  }

  List<Layer> layers(Rank rank) {
    return layers.getOrDefault(rank, List.of());
  }

  /** These settings with other layers, strongest first, at one rank. */
  Settings with(Rank rank, List<Layer> replacement) {
    return with(Map.of(rank, replacement));
  }

  Settings with(Map<Rank, List<Layer>> replacements) {
    Map<Rank, List<Layer>> changed = new EnumMap<>(Rank.class);
    changed.putAll(layers);
    changed.putAll(replacements);
    return new Settings(changed);
  }

  private void fillIn(Map<String, String> weaker, String origin) {
    for (Map.Entry<String, String> entry : weaker.entrySet()) {
      values.putIfAbsent(entry.getKey(), entry.getValue());
      origins.putIfAbsent(entry.getKey(), origin);
    }
  }

  private String value(String key) {
    return requireNonNull(values.get(key), key);
  }

  private LevelOfDetail detail(String key) {
    return LevelOfDetail.valueOf(value(key).toUpperCase(Locale.ROOT));
  }

  private int limit(LevelOfDetail detail, String name) {
    return Integer.parseInt(value(Keys.limit(detail, name)));
  }
}
