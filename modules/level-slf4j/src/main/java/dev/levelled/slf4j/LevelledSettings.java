package dev.levelled.slf4j;

import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.Map;

/**
 * Reads and changes the {@code levelled.*} settings while the application runs.
 *
 * <pre>{@code
 * LevelledSettings.set("levelled.logger.com.acme.billing", "all");
 * LevelledSettings.clear("levelled.logger.com.acme.billing");
 * }</pre>
 *
 * <p>A change made here beats every other source. All methods are safe on any thread, and none
 * makes a logging thread wait: a statement sees the whole of a change or none of it. Letter case
 * and surrounding spaces make no difference. No key or value may be null.
 */
public final class LevelledSettings {
  /** The MDC key whose value, such as {@code all}, beats every setting on its thread. */
  public static final String MDC_KEY = Settings.MDC_KEY;

  private LevelledSettings() {}

  /**
   * Returns the value in force, or the empty string for a logger or file that nothing sets.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public static String get(String key) {
    return Tuning.shared().settings().get(key);
  }

  /** Returns an immutable snapshot of the values in force, defaults included, sorted by key. */
  public static Map<String, String> all() {
    return Tuning.shared().settings().values();
  }

  /**
   * Changes one setting.
   *
   * @throws IllegalArgumentException if the key or value is not valid; the message has the choices
   */
  public static void set(String key, String value) {
    set(Map.of(key, value));
  }

  /**
   * Changes several settings in one step.
   *
   * @throws IllegalArgumentException if any key or value is not valid; then nothing changes
   */
  public static void set(Map<String, String> changes) {
    Tuning.shared().set(changes);
  }

  /**
   * Withdraws the run-time change of one key, if any, so that the other sources decide again.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public static void clear(String key) {
    Tuning.shared().clear(key);
  }

  /** Withdraws every run-time change. */
  public static void clear() {
    Tuning.shared().clear();
  }

  /** Reads the system properties and both files again, now. Run-time changes stay. */
  public static void reload() {
    Tuning.shared().reload();
  }
}
