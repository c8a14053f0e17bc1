package dev.levelled.slf4j;

import java.util.List;

/**
 * {@link LevelledSettings} over JMX, as {@code dev.levelled:type=Settings}. Further copies of the
 * library in one JVM add {@code instance=2} and so on to that name.
 *
 * <p>Every operation is safe on any thread. One that is given a key or value that is not valid
 * throws {@link IllegalArgumentException}, with the choices, and changes nothing.
 */
public interface LevelledSettingsMXBean {
  /** Returns a line for each setting: {@code levelled.detail.info=all (the environment)}. */
  List<String> getSettings();

  /** Returns the value in force, or the empty string for a logger or file that nothing sets. */
  String get(String key);

  /** Changes one setting. */
  void set(String key, String value);

  /** Withdraws the run-time change of one key. */
  void clear(String key);

  /** Withdraws every run-time change. */
  void clearAll();

  /** Reads the system properties and both files again. */
  void reload();
}
