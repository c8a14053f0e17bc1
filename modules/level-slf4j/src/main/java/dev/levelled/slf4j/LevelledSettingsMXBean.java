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
  /**
   * Returns a line for each setting but the token key, with its source and any time that it has
   * left: {@code levelled.detail.info=all (the changes at run time, 14m30s left)}.
   */
  List<String> getSettings();

  /**
   * Returns what was rendered while {@code levelled.volume} was last {@code true}, the most
   * characters first: {@code logger=shop.Till class=shop.Order renderings=2 characters=58 cuts=0}.
   *
   * <p>The default, which the library's bean does not use, returns no lines.
   */
  default List<String> getVolume() {
    return List.of();
  }

  /** Returns the value in force, as {@link LevelledSettings#get} does. */
  String get(String key);

  /** Changes one setting. */
  void set(String key, String value);

  /**
   * Changes one setting for a time, such as {@code 90s}, {@code 15m} or {@code 2h}.
   *
   * <p>The default, which the library's bean does not use, throws {@link
   * UnsupportedOperationException}.
   */
  default void set(String key, String value, String duration) {
    throw new UnsupportedOperationException("This bean cannot time a change.");
  }

  /** Withdraws the run-time changes of one key. */
  void clear(String key);

  /** Withdraws every run-time change. */
  void clearAll();

  /** Reads the system properties and both files again. */
  void reload();
}
