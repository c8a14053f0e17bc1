package dev.levelled.boot.internal.rejected;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.Errors;

/** The parts of a log statement that can quote a rejected value. */
record Statement(
    @Nullable String format, List<@Nullable Object> arguments, @Nullable Throwable thrown) {

  static Statement of(
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    return new Statement(format, arguments == null ? List.of() : Arrays.asList(arguments), thrown);
  }

  /** Equal to this statement if it holds no secret. */
  Statement masked(Masks masks) {
    return new Statement(
        format == null ? null : masks.applyTo(format),
        arguments.stream().<@Nullable Object>map(argument -> mask(argument, masks)).toList(),
        thrown == null ? null : MaskedException.mask(thrown, masks));
  }

  /** A statement that a filter logs bypasses the place where arguments are usually rendered. */
  Statement withLevelledArgumentsRendered() {
    return new Statement(
        format, arguments.stream().<@Nullable Object>map(Statement::rendered).toList(), thrown);
  }

  private static @Nullable Object rendered(@Nullable Object argument) {
    return !(argument instanceof Throwable) && Rendering.isOrHoldsLevelled(argument)
        ? Levelled.toString(argument, LevelOfDetail.BRIEF)
        : argument;
  }

  private static @Nullable Object mask(@Nullable Object argument, Masks masks) {
    if (argument instanceof Throwable failure) {
      return MaskedException.mask(failure, masks);
    }
    if (!mayQuoteRejection(argument)) {
      return argument;
    }
    String text = String.valueOf(argument);
    String masked = masks.applyTo(text);
    return masked.equals(text) ? argument : masked;
  }

  /** Other objects are left unread: their {@code toString()} may be costly, or load something. */
  private static boolean mayQuoteRejection(@Nullable Object argument) {
    if (argument instanceof List<?> list && list.getClass().getName().startsWith("java.util.")) {
      return !list.isEmpty() && list.stream().allMatch(Statement::isTextOrError);
    }
    return isTextOrError(argument);
  }

  private static boolean isTextOrError(@Nullable Object value) {
    return value instanceof CharSequence
        || value instanceof Errors
        || value instanceof MessageSourceResolvable;
  }
}
