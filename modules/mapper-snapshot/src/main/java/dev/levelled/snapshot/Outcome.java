package dev.levelled.snapshot;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a mapper made of one sample.
 *
 * @param values by path; a null has no entry
 * @param cause what was thrown, if this is a failure of the present run
 */
record Outcome(SortedMap<String, String> values, @Nullable Throwable cause) {
  private static final String FAILS = "fails with ";

  /** The source's own constructor has refused the sample, so the mapper was not called. */
  static final String NOT_BUILT = "no source could be built";

  /** The message is not kept, as it differs between JVMs. */
  static Outcome failure(Throwable cause) {
    return of(FAILS + ValueText.nameOf(cause.getClass()), cause);
  }

  static Outcome of(String text, Throwable cause) {
    return new Outcome(new TreeMap<>(Map.of(FieldPaths.ROOT, text)), cause);
  }

  String at(String path) {
    return values.getOrDefault(path, "null");
  }

  boolean failed() {
    return at(FieldPaths.ROOT).startsWith(FAILS);
  }

  boolean wasBuilt() {
    return !at(FieldPaths.ROOT).equals(NOT_BUILT);
  }
}
