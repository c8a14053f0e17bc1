package dev.levelled.internal.output;

import java.util.HashMap;
import java.util.Map;

/** Keeps the keys of one JSON object apart: a second {@code id} becomes {@code id#2}. */
public final class JsonKeys {
  /** The member that lists what an object lacks, and why. */
  static final String MARKERS = "_markers";

  /** The member that says that the whole rendering was cut. */
  static final String TRUNCATED = "_truncated";

  /** For each key in use, the last number that was given to a repetition of it. */
  private final Map<String, Integer> used = new HashMap<>();

  /** Whether {@code key} is one that the writer may add to any object. */
  public static boolean isReserved(String key) {
    return key.equals(MARKERS) || key.equals(TRUNCATED);
  }

  /** Returns {@code name}, numbered if it is in use or reserved. */
  public String unique(String name) {
    Integer last = used.putIfAbsent(name, 1);
    if (last == null && !isReserved(name)) {
      return name;
    }
    int number = last == null ? 1 : last;
    String key;
    do {
      key = name + "#" + ++number;
    } while (used.putIfAbsent(key, 1) != null);
    used.put(name, number);
    return key;
  }
}
