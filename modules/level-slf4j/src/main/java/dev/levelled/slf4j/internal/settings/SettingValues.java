package dev.levelled.slf4j.internal.settings;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Folds the changes at run time and the sources into one value for each key. Immutable. */
final class SettingValues {
  static final String RUN_TIME = "the changes at run time";
  static final SettingValues DEFAULTS = new SettingValues(List.of(), Map.of());

  /** A key's value, where it comes from, and when it ends by itself. */
  private record Winner(String value, String source, long end) {
    Winner withNamesOf(Winner weaker) {
      String names = AllowedValues.Names.union(value, weaker.value);
      String sources = source.equals(weaker.source) ? source : source + " and " + weaker.source;
      return weaker.value.isEmpty() ? this : new Winner(names, sources, Math.min(end, weaker.end));
    }
  }

  private final List<Change> newestFirst;
  private final Map<Precedence, List<CheckedSource>> sources;
  private final SortedMap<String, Winner> winners = new TreeMap<>();

  /** Kept apart from the winners, so that no listing can hold it. */
  private final String tokenKey;

  private SettingValues(List<Change> newestFirst, Map<Precedence, List<CheckedSource>> sources) {
    this.newestFirst = newestFirst;
    this.sources = sources;
    for (Change change : newestFirst) {
      offer(change.key(), new Winner(change.value(), RUN_TIME, change.end()));
    }
    for (CheckedSource source : sources()) {
      offerAll(source.values(), source.name());
    }
    offerAll(Keys.defaults(), "default");
    tokenKey = requireNonNull(winners.remove(Keys.TOKEN_KEY)).value();
  }

  /** The value of a normalized key; empty if nothing sets it, and for the token key. */
  String get(String key) {
    Winner winner = winners.get(key);
    return winner == null ? "" : winner.value();
  }

  /** Empty if there is none. */
  String tokenKey() {
    return tokenKey;
  }

  /** Whether {@code text} holds a token key that any source gives, in force or not. */
  boolean revealsTokenKey(String text) {
    Stream<String> given =
        sources().stream().map(source -> source.values().getOrDefault(Keys.TOKEN_KEY, ""));
    return Stream.concat(Stream.of(tokenKey), given)
        .anyMatch(key -> !key.isEmpty() && text.contains(key));
  }

  /** Every value but the token key, sorted by key. */
  Map<String, String> asMap() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key : winners.keySet()) {
      values.put(key, get(key));
    }
    return Collections.unmodifiableMap(values);
  }

  /** The same, with each value's source and the time that it has left at {@code now}. */
  List<Setting> describe(long now) {
    List<Setting> settings = new ArrayList<>();
    winners.forEach(
        (key, winner) -> {
          Duration left =
              winner.end() == Change.NEVER ? null : Duration.ofMillis(winner.end() - now);
          settings.add(new Setting(key, winner.value(), winner.source(), left));
        });
    return settings;
  }

  /** When the next change ends by itself, or {@link Change#NEVER}. */
  long nextEnd() {
    long next = Change.NEVER;
    for (Change change : newestFirst) {
      next = Math.min(next, change.end());
    }
    return next;
  }

  /** Every source, strongest first. */
  List<CheckedSource> sources() {
    List<CheckedSource> all = new ArrayList<>();
    for (List<CheckedSource> ofOneKind : sources.values()) {
      all.addAll(ofOneKind);
    }
    return all;
  }

  /** These values with other sources, each list strongest first, for some kinds of source. */
  SettingValues withSources(Map<Precedence, List<CheckedSource>> replacements) {
    Map<Precedence, List<CheckedSource>> changed = new EnumMap<>(Precedence.class);
    changed.putAll(sources);
    changed.putAll(replacements);
    return new SettingValues(newestFirst, changed);
  }

  /** An earlier change that outlasts a new one stays beneath it, and returns when that one ends. */
  SettingValues withChanges(List<Change> changes) {
    List<Change> all = new ArrayList<>(changes);
    for (Change earlier : newestFirst) {
      if (changes.stream().noneMatch(change -> change.supersedes(earlier))) {
        all.add(earlier);
      }
    }
    return new SettingValues(all, sources);
  }

  SettingValues withoutChanges(Predicate<Change> withdrawn) {
    return new SettingValues(newestFirst.stream().filter(withdrawn.negate()).toList(), sources);
  }

  private void offerAll(Map<String, String> values, String source) {
    for (Map.Entry<String, String> entry : values.entrySet()) {
      offer(entry.getKey(), new Winner(entry.getValue(), source, Change.NEVER));
    }
  }

  /** Candidates come strongest first. */
  private void offer(String key, Winner candidate) {
    Winner stronger = winners.putIfAbsent(key, candidate);
    if (stronger != null && key.equals(Keys.SECRET_NAMES)) {
      winners.put(key, stronger.withNamesOf(candidate));
    }
  }
}
