package dev.levelled.compiler.differential;

import java.util.Map;
import java.util.TreeMap;

/** Holds entries without being a map, for {@code map-get-method} and {@code map-set-method}. */
public class Attributes {
  private final Map<String, Object> entries = new TreeMap<>(Map.of("key", 5, "k1", "one"));

  public Object find(String name) {
    return entries.get(name);
  }

  public void store(String name, Object value) {
    entries.put(name, value);
  }
}
