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
   */
  record Entry(String label, String source, boolean isMethod, Form form) {
    Entry labelled(String word) {
      return new Entry(word, source, isMethod, form);
    }
  }

  /** How a value becomes text, which decides how much of it shows. */
  enum Form {
    /** By concatenation, which gives only the address of an array, such as {@code [B@1b6d3586}. */
    PLAIN,
    /** In the same way, except that an array shows its elements. */
    WITH_ELEMENTS,
    /** By {@code %b}, which says of anything but a boolean only whether it is null. */
    AS_BOOLEAN
  }
}
