package dev.levelled.processor.internal.dataclasses;

import java.util.List;

/**
 * What the original {@code toString()} of a class shows.
 *
 * @param showsSuperclass whether it includes {@code super.toString()}
 * @param namesSubclasses whether it starts with the name that {@code getClass()} gives
 */
record Listing(List<Entry> entries, boolean showsSuperclass, boolean namesSubclasses) {
  /**
   * One value in the text.
   *
   * @param label the word before it
   * @param source the name of the field or method that gives it
   * @param spellsArrays whether an array shows its elements here, and not just {@code [B@1b6d3586}
   */
  record Entry(String label, String source, boolean isMethod, boolean spellsArrays) {
    static Entry ofField(String name, boolean spellsArrays) {
      return new Entry(name, name, false, spellsArrays);
    }
  }
}
