package dev.levelled.slf4j.internal;

import dev.levelled.internal.Rendering;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds and replaces a statement's levelled values. The caller's array is never written to. */
public final class Arguments {
  /** Is given the style, so that a statement need not allocate a lambda to hold it. */
  public interface Replacement {
    /** What the back end gets in place of {@code levelled}. */
    Object of(@Nullable Object levelled, Style style);
  }

  private static final Replacement AS_TEXT = (levelled, style) -> style.apply(levelled);

  private Arguments() {}

  /** Whether {@code value} is or holds a levelled object. The commonest values need no look-up. */
  public static boolean isLevelled(@Nullable Object value) {
    return !isScalar(value) && Rendering.isOrHoldsLevelled(value);
  }

  /** How many arguments may be printed: all but a last one that SLF4J takes for the exception. */
  public static int printed(@Nullable Object[] arguments, @Nullable Throwable thrown) {
    int count = arguments.length;
    return thrown == null && count > 0 && arguments[count - 1] instanceof Throwable
        ? count - 1
        : count;
  }

  /**
   * The arguments with the levelled ones before {@code end} replaced; the same array if none is.
   */
  public static @Nullable Object[] replaceLevelled(
      @Nullable Object[] arguments, int end, Style style, Replacement replacement) {
    @Nullable Object[] result = arguments;
    for (int i = 0; i < end; i++) {
      if (isLevelled(arguments[i])) {
        result = result == arguments ? copyOf(arguments) : result;
        result[i] = replacement.of(arguments[i], style);
      }
    }
    return result;
  }

  /** The arguments of an SLF4J call with text for the levelled ones; the same array if none is. */
  public static @Nullable Object @Nullable [] rendered(
      @Nullable Object @Nullable [] arguments, @Nullable Throwable thrown, Style style) {
    return arguments == null
        ? null
        : replaceLevelled(arguments, printed(arguments, thrown), style, AS_TEXT);
  }

  /** A copy that can hold any value. The caller's own array may be an {@code Order[]}. */
  public static @Nullable Object[] copyOf(@Nullable Object[] arguments) {
    return Arrays.copyOf(arguments, arguments.length, Object[].class);
  }

  /** Whether any argument is more than a scalar, so that the statement's style may matter. */
  public static boolean hasObject(@Nullable Object @Nullable [] arguments) {
    if (arguments != null) {
      for (Object argument : arguments) {
        if (!isScalar(argument)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the back end must format {@code value} within {@link Style#openScope}: it is a plain
   * object, such as a {@code ResponseEntity}, whose text may hold that of an annotated one.
   */
  public static boolean needsScope(@Nullable Object value, Style style) {
    return style.differsFromToString()
        && value != null
        && !isScalar(value)
        && !(value instanceof Throwable)
        && Rendering.mayReachReplacedToString(value);
  }

  /** The same for any of {@code arguments}. */
  public static boolean anyNeedsScope(@Nullable Object @Nullable [] arguments, Style style) {
    if (arguments != null && style.differsFromToString()) {
      for (Object argument : arguments) {
        if (needsScope(argument, style)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether {@code value} is null, or of one of the commonest classes that hold no object. */
  public static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof Double;
  }
}
