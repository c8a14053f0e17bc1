package dev.levelled.slf4j.internal;

import dev.levelled.internal.Rendering;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds and replaces a statement's levelled values. The caller's array is never written to. */
public final class Arguments {
  private Arguments() {}

  /** Whether {@code value} is or holds a levelled object. The commonest values need no look-up. */
  public static boolean isLevelled(@Nullable Object value) {
    return !isScalar(value) && Rendering.isOrHoldsLevelled(value);
  }

  /** How many arguments are text: all but a last one that SLF4J takes for the exception. */
  public static int printed(@Nullable Object[] arguments, @Nullable Throwable thrown) {
    int count = arguments.length;
    return thrown == null && count > 0 && arguments[count - 1] instanceof Throwable
        ? count - 1
        : count;
  }

  /** The index of the first levelled argument before {@code end}, or -1. */
  public static int firstLevelled(@Nullable Object[] arguments, int end) {
    for (int i = 0; i < end; i++) {
      if (isLevelled(arguments[i])) {
        return i;
      }
    }
    return -1;
  }

  /**
   * A copy with the levelled arguments before {@code end} replaced; the first is at {@code first}.
   */
  public static @Nullable Object[] replace(
      @Nullable Object[] arguments,
      int first,
      int end,
      UnaryOperator<@Nullable Object> replacement) {
    // The caller's array may be an Order[], which cannot hold text.
    @Nullable Object[] copy = Arrays.copyOf(arguments, arguments.length, Object[].class);
    for (int i = first; i < end; i++) {
      if (i == first || isLevelled(copy[i])) {
        copy[i] = replacement.apply(copy[i]);
      }
    }
    return copy;
  }

  /** The arguments with text for the levelled ones; the same array if there are none. */
  public static @Nullable Object[] rendered(
      @Nullable Object[] arguments, @Nullable Throwable thrown, Style style) {
    int printed = printed(arguments, thrown);
    int first = firstLevelled(arguments, printed);
    return first < 0 ? arguments : replace(arguments, first, printed, style);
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
