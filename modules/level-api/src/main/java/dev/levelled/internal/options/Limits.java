package dev.levelled.internal.options;

import dev.levelled.LevelOfDetail;

/**
 * How much of one value is printed.
 *
 * @param elements elements per array, collection or map
 * @param chars characters per string or {@code toString()} result
 * @param depth objects and containers inside each other
 * @param total characters in all, the closing marker included
 */
public record Limits(int elements, int chars, int depth, int total) {
  /** Rendering recurses, so depth is kept well within a small thread stack. */
  public static final int MAX_DEPTH = 256;

  private static final Limits BRIEF = new Limits(10, 200, 6, 4_000);
  private static final Limits MEDIUM = new Limits(50, 1_000, 12, 32_000);
  private static final Limits ALL = new Limits(1_000, 10_000, 48, 256_000);

  /** Refuses a limit that is out of range. */
  public Limits {
    check("elements", elements, 0, Integer.MAX_VALUE);
    check("chars", chars, 0, Integer.MAX_VALUE);
    check("depth", depth, 1, MAX_DEPTH);
    check("total", total, 1, Integer.MAX_VALUE);
  }

  /** The limits that apply where no setting changes them. */
  public static Limits defaults(LevelOfDetail detail) {
    return switch (detail) {
      case NONE, BRIEF -> BRIEF;
      case MEDIUM -> MEDIUM;
      case ALL -> ALL;
    };
  }

  private static void check(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", but is " + value);
    }
  }
}
