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

  /** A copy with stand-ins for the levelled arguments from {@code first}, which is one, on. */
  public static @Nullable Object[] replace(
      @Nullable Object[] arguments, int first, int end, UnaryOperator<@Nullable Object> standIn) {
    // The caller's array may be an Order[], which cannot hold text.
    @Nullable Object[] copy = Arrays.copyOf(arguments, arguments.length, Object[].class);
    for (int i = first; i < end; i++) {
      if (i == first || isLevelled(copy[i])) {
        copy[i] = standIn.apply(copy[i]);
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

  /**
   * What a back end that keeps objects may have for a key-value. Layouts do not guard a key-value's
   * {@code toString()} as they do an argument's, so it is tried here first.
   */
  public static @Nullable Object keyValue(@Nullable Object value, Style style) {
    if (isScalar(value)) {
      return value;
    }
    if (Rendering.isOrHoldsLevelled(value)) {
      return style.apply(value);
    }
    try {
      String unused = String.valueOf(value);
      return value;
    } catch (Throwable failure) {
      return Rendering.threw(failure);
    }
  }

  /** What a back end that keeps only text may have for a key-value. */
  public static String keyValueText(@Nullable Object value, Style style) {
    try {
      return isLevelled(value) ? style.apply(value) : String.valueOf(value);
    } catch (Throwable failure) {
      return Rendering.threw(failure);
    }
  }

  private static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof Double;
  }
}
