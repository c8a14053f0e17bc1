package dev.levelled.internal.walk;

import dev.levelled.internal.introspection.ClassNames;

/** What prints in place of a value that does not. */
public final class Markers {
  /** An object inside itself. */
  public static final String CYCLE = "<cycle>";

  /** An object past the depth limit. */
  public static final String TOO_DEEP = "<too deep>";

  /** A lazy value that printing would have loaded. */
  public static final String NOT_LOADED = "<not loaded>";

  /** Values that their container would not have printed without this library. */
  public static final String WITHHELD = "<withheld>";

  /** A number with more digits, or a larger exponent, than JSON parsers accept. */
  static final String TOO_LONG = "<too long>";

  private Markers() {}

  /** The marker for a failure. It leaves out the message, which may hold data. */
  public static String threw(Throwable failure) {
    return "<threw " + ClassNames.simple(failure.getClass()) + ">";
  }
}
