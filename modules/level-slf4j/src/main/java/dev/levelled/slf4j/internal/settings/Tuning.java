package dev.levelled.slf4j.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.output.Warnings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Holds the settings in force. A change swaps one immutable snapshot for another; those who make
 * changes take turns on this object's monitor, which no logging thread ever needs.
 */
public final class Tuning {
  private static final String RUN_TIME = "the changes at run time";
  private static final Tuning SHARED = new Tuning(Surroundings.ofThisProcess());

  // Not in the constructor: where standard error is redirected to a logger, a warning comes back
  // here, and must find the instance.
  static {
    try {
      SHARED.reload();
    } catch (RuntimeException e) {
      Warnings.warn("The settings could not be read (" + e + "), so the defaults apply.");
    }
  }

  private final Surroundings surroundings;
  private final AtomicReference<Settings> current = new AtomicReference<>(Settings.DEFAULTS);

  private volatile @Nullable SettingsFile file;
  private @Nullable Registration registration;
  private boolean backEndRuns;

  /** Holds the defaults until the first {@link #reload}. */
  Tuning(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** The one instance that this copy of the library logs by. */
  public static Tuning shared() {
    return SHARED;
  }

  /** The settings in force. Take them once for a statement, so that it sees no half of a change. */
  public Settings settings() {
    SettingsFile watched = file;
    if (watched != null) {
      watched.lookIfDue();
    }
    return inForce();
  }

  /** Makes all the changes, or none of them and throws {@link IllegalArgumentException}. */
  public synchronized void set(Map<String, String> changes) {
    Layer layer = Layer.of(new Source(RUN_TIME, changes), Set.of(Keys.CONFIG, Keys.JMX));
    if (!layer.problems().isEmpty()) {
      throw new IllegalArgumentException(String.join(" ", layer.problems()));
    }
    changes.keySet().forEach(Keys::require);
    Map<String, String> values = runTimeValues();
    values.putAll(layer.values());
    replaceRunTime(values);
  }

  /** Withdraws the run-time change of one key. */
  public synchronized void clear(String key) {
    Map<String, String> values = runTimeValues();
    values.remove(Keys.require(key));
    replaceRunTime(values);
  }

  /** Withdraws every run-time change. */
  public synchronized void clear() {
    replaceRunTime(Map.of());
  }

  /** Reads the system properties, the environment and both files again. */
  public synchronized void reload() {
    replace(surroundings.read());
    SettingsFile watched = file;
    if (watched != null) {
      watched.lookNow();
    }
  }

  /**
   * Replaces the sources of the framework that hosts the application, each list strongest first.
   *
   * @param strong those that beat system properties
   * @param weak those that beat only {@code levelled.properties}
   */
  public synchronized void host(List<Source> strong, List<Source> weak) {
    replace(Map.of(Rank.HOST_STRONG, strong, Rank.HOST_WEAK, weak));
  }

  /** Offers the JMX bean, unless that has been done or is switched off. */
  public synchronized void backEndStarted() {
    backEndRuns = true;
    updateRegistration();
  }

  /** Takes the JMX bean away. */
  public synchronized void backEndStopped() {
    backEndRuns = false;
    updateRegistration();
  }

  private Settings inForce() {
    return requireNonNull(current.get());
  }

  private Map<String, String> runTimeValues() {
    Map<String, String> values = new HashMap<>();
    inForce().layers(Rank.RUN_TIME).forEach(layer -> values.putAll(layer.values()));
    return values;
  }

  private void replaceRunTime(Map<String, String> values) {
    replace(Map.of(Rank.RUN_TIME, List.of(new Source(RUN_TIME, values))));
  }

  private void replace(Map<Rank, List<Source>> sources) {
    Map<Rank, List<Layer>> layers = new EnumMap<>(Rank.class);
    sources.forEach((rank, each) -> layers.put(rank, check(each, inForce().layers(rank))));
    String name = inForce().with(layers).get(Keys.CONFIG);
    SettingsFile watched = file;
    if (name.equals(watched == null ? "" : watched.name())) {
      current.updateAndGet(settings -> settings.with(layers));
    } else {
      switchFile(name, layers);
    }
    updateRegistration();
  }

  /** Puts {@code layers} in force together with the file that they name, if any. */
  private void switchFile(String name, Map<Rank, List<Layer>> layers) {
    SettingsFile next =
        name.isEmpty() ? null : new SettingsFile(name, surroundings.clock(), this::fileChanged);
    Layer first = next == null ? null : next.open();
    layers.put(Rank.FILE, first == null ? List.of() : List.of(first));
    file = null;
    current.updateAndGet(settings -> settings.with(layers));
    file = next;
  }

  private void fileChanged(SettingsFile changed, Layer layer) {
    current.updateAndGet(
        settings -> changed.equals(file) ? settings.with(Rank.FILE, List.of(layer)) : settings);
  }

  /** Checks the sources, and warns of problems that are new. */
  private static List<Layer> check(List<Source> sources, List<Layer> before) {
    List<Layer> layers = new ArrayList<>();
    for (Source source : sources) {
      Layer layer = Layer.of(source);
      Layer old = before.stream().filter(layer::hasSameName).findFirst().orElse(null);
      if (old == null || !old.problems().equals(layer.problems())) {
        layer.warn(Layer.SKIPPED);
      }
      layers.add(old == null ? layer : layer.withLastGoodValuesOf(old));
    }
    return layers;
  }

  private void updateRegistration() {
    boolean wanted = backEndRuns && inForce().get(Keys.JMX).equals("true");
    try {
      if (wanted && registration == null) {
        registration = Registration.of(this);
      } else if (!wanted && registration != null) {
        registration.close();
        registration = null;
      }
    } catch (RuntimeException | LinkageError e) { // A runtime image may lack java.management.
      Warnings.warn(
          "The JMX bean is not available (" + e + "). Set levelled.jmx=false to go without it.");
    }
  }
}
