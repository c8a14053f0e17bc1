package dev.levelled.slf4j.internal.masking;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.slf4j.internal.Arguments;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.MessageFormatter;

/**
 * The message and the exception of a statement, for a back end that formats by SLF4J's rules.
 *
 * @param text the formatted message; null until the call has been masked
 */
@SuppressWarnings("ArrayRecordComponent") // It is the caller's array, and is never compared.
public record Call(
    @Nullable String format,
    @Nullable Object @Nullable [] arguments,
    @Nullable Throwable thrown,
    @Nullable String text) {

  /** The call with its secrets masked, or just as it is given if {@code masker} is null. */
  public static Call masked(
      @Nullable String format,
      @Nullable Object @Nullable [] given,
      @Nullable Throwable thrown,
      @Nullable Masker masker) {
    if (masker == null) {
      return new Call(format, given, thrown, null);
    }
    @Nullable Object[] arguments = given;
    Throwable failure = thrown;
    if (given != null && Arguments.printed(given, thrown) < given.length) {
      failure = (Throwable) given[given.length - 1];
      arguments = Arrays.copyOf(given, given.length - 1);
    }
    String text = format(format, arguments);
    MaskedStatement masked =
        MaskedStatement.of(
            requireNonNullElse(text, ""), requireNonNullElse(format, ""), arguments, masker);
    Throwable maskedFailure = MaskedExceptions.of(failure, masker);
    return masked == null
        ? new Call(format, arguments, maskedFailure, text)
        : new Call(masked.format(), masked.arguments(), maskedFailure, masked.text());
  }

  /** The text of a statement whose exception is no longer among its arguments. */
  public static @Nullable String format(
      @Nullable String format, @Nullable Object @Nullable [] arguments) {
    if (format == null || arguments == null) {
      return format;
    }
    // SLF4J's formatter would copy a long text three times. Most statements need just one copy.
    if (arguments.length == 1 && arguments[0] instanceof String text) {
      int at = format.indexOf("{}");
      if (at == 0 || (at > 0 && format.charAt(at - 1) != '\\')) {
        return format.substring(0, at) + text + format.substring(at + 2);
      }
    }
    return MessageFormatter.basicArrayFormat(format, arguments);
  }
}
