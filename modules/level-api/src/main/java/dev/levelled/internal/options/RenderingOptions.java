package dev.levelled.internal.options;

import dev.levelled.LevelOfDetail;
import org.jspecify.annotations.Nullable;

/**
 * The settings that hold for every rendering, whichever logger it is for.
 *
 * @param none the limits at {@code NONE}
 * @param brief the limits at {@code BRIEF}
 * @param medium the limits at {@code MEDIUM}
 * @param all the limits at {@code ALL}
 * @param toStringDetail the detail of a replaced {@code toString()} outside a rendering
 * @param tokenKey the key for {@code @Secret(token = true)}, or null if none is set
 * @param secretNames the members and map keys that are masked without an annotation
 * @param omitNulls whether null members are left out
 */
public record RenderingOptions(
    Limits none,
    Limits brief,
    Limits medium,
    Limits all,
    LevelOfDetail toStringDetail,
    @Nullable TokenKey tokenKey,
    SecretNames secretNames,
    boolean omitNulls) {
  /** What holds where nothing is set. */
  public static final RenderingOptions DEFAULTS =
      new RenderingOptions(
          Limits.defaults(LevelOfDetail.NONE),
          Limits.defaults(LevelOfDetail.BRIEF),
          Limits.defaults(LevelOfDetail.MEDIUM),
          Limits.defaults(LevelOfDetail.ALL),
          LevelOfDetail.BRIEF,
          null,
          SecretNames.NONE,
          false);

  /** These options with another detail for a replaced {@code toString()}. */
  public RenderingOptions withToStringDetail(LevelOfDetail detail) {
    return new RenderingOptions(none, brief, medium, all, detail, tokenKey, secretNames, omitNulls);
  }

  /** The limits at {@code detail}. */
  public Limits limits(LevelOfDetail detail) {
    if (detail == LevelOfDetail.BRIEF) {
      return brief;
    }
    return detail == LevelOfDetail.ALL ? all : detail == LevelOfDetail.MEDIUM ? medium : none;
  }
}
