package dev.levelled.slf4j;

import static java.util.Objects.requireNonNull;

import dev.levelled.slf4j.internal.settings.Author;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.time.Duration;
import java.util.Map;

/**
 * Reads and changes the {@code levelled.*} settings while the application runs.
 *
 * <pre>{@code
 * LevelledSettings.set("levelled.logger.com.acme.billing", "all", Duration.ofMinutes(15));
 * LevelledSettings.clear("levelled.logger.com.acme.billing");   // Done early.
 * }</pre>
 *
 * <p>A change made here beats every other source, except that {@code levelled.secret.names} only
 * ever adds names. All methods are safe on any thread, and none makes a logging thread wait: a
 * statement sees the whole of a change or none of it. Letter case and surrounding spaces make no
 * difference. No argument may be null.
 */
public final class LevelledSettings {
  /** The MDC key whose value, such as {@code all}, beats every setting on its thread. */
  public static final String MDC_KEY = Settings.MDC_KEY;

  private LevelledSettings() {}

  /**
   * Returns the value in force, or the empty string for a logger or file that nothing sets. The
   * value of {@code levelled.token.key} is never returned: {@code ***} says that there is one.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public static String get(String key) {
    return Tuning.shared().settings().get(key);
  }

  /**
   * Returns an immutable snapshot of the values in force, defaults included, sorted by key. It
   * leaves out {@code levelled.token.key}.
   */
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
   * Changes one setting for a time. Then the value that held before returns, even if that was a
   * change at run time. No thread is started for this.
   *
   * @throws IllegalArgumentException if the key or value is not valid, or the duration is not above
   *     zero; then nothing changes
   */
  public static void set(String key, String value, Duration duration) {
    requireNonNull(duration, "duration");
    Tuning.shared().set(Map.of(key, value), duration, Author.APPLICATION);
  }

  /**
   * Changes several settings in one step.
   *
   * @throws IllegalArgumentException if any key or value is not valid; then nothing changes
   */
  public static void set(Map<String, String> changes) {
    Tuning.shared().set(changes, null, Author.APPLICATION);
  }

  /**
   * Withdraws the run-time changes of one key, if any, so that the other sources decide again.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public static void clear(String key) {
    Tuning.shared().clear(key, Author.APPLICATION);
  }

  /** Withdraws every run-time change. */
  public static void clear() {
    Tuning.shared().clearAll(Author.APPLICATION);
  }

  /** Reads the system properties and both files again, now. Run-time changes stay. */
  public static void reload() {
    Tuning.shared().reload();
  }
}
