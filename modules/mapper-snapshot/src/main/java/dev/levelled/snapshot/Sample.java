package dev.levelled.snapshot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way to fill a source. A file holds only a sample's name, so what each name stands for is part
 * of the file's format, and must never change.
 *
 * <p>Every choice depends on the name and a field's path alone. A field that is added to a class
 * therefore leaves the values of the others as they were.
 */
record Sample(String name) {
  private static final String ONLY = "only-";

  static final Sample FULL = new Sample("full-1");

  /** The samples of a class for which the user has supplied none. */
  static final List<Sample> GENERATED =
      Stream.of(
              "blank-text",
              "digit-text",
              "empty-collections",
              "extremes",
              "full-1",
              "full-2",
              "full-3",
              "mixed-1",
              "mixed-2",
              "mixed-3",
              "null-elements",
              "nulls")
          .map(Sample::new)
          .toList();

  /** Stands for the samples that the user has supplied. */
  static List<Sample> given(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> new Sample("given-" + n)).toList();
  }

  /** Fills one of the source's own fields, and leaves the others null. */
  static Sample only(String field) {
    return new Sample(ONLY + field);
  }

  boolean fillsOneField() {
    return name.startsWith(ONLY);
  }

  boolean is(String kind) {
    return name.equals(kind);
  }

  boolean leavesNull(String path) {
    if (fillsOneField()) {
      String field = name.substring(ONLY.length());
      return !path.equals(field) && !FieldPaths.isInside(path, field);
    }
    return is("nulls") || (name.startsWith("mixed-") && number("null " + path, 3) == 0);
  }

  int sizeOfCollection(String path) {
    if (is("empty-collections")) {
      return 0;
    }
    return name.startsWith("mixed-") ? number("size " + path, 3) : 2;
  }

  /** Picks one of a few choices, so that successive samples take them in turn. */
  int turn(String path, int choices) {
    if (name.startsWith("given-") && path.equals(FieldPaths.ROOT)) {
      return Integer.parseInt(name.substring("given-".length())) - 1;
    }
    return Math.floorMod(FULL.number(path, choices) + GENERATED.indexOf(this), choices);
  }

  /** A number from 0 up to the bound. The platform specifies {@code String.hashCode}. */
  int number(String path, int bound) {
    long mixed = (name + " " + path).hashCode() * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    return (int) ((mixed >>> 33) % bound);
  }
}
