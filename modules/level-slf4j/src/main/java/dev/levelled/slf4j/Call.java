package dev.levelled.slf4j;

import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.masking.MaskedExceptions;
import dev.levelled.slf4j.internal.masking.MaskedStatement;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.MessageFormatter;

/** The message and the exception that a wrapped logger is about to be given. */
@SuppressWarnings("ArrayRecordComponent") // It is the caller's array, and is never compared.
record Call(
    @Nullable String format, @Nullable Object @Nullable [] arguments, @Nullable Throwable thrown) {

  /** The masking stage of wrapped loggers. It formats the message as the back end will. */
  @SuppressWarnings("ReferenceEquality") // An exception that comes back as itself holds no secret.
  Call masked(@Nullable Masker masker) {
    if (masker == null) {
      return this;
    }
    @Nullable Object[] printed = arguments;
    Throwable failure = thrown;
    if (arguments != null && Arguments.printed(arguments, thrown) < arguments.length) {
      failure = (Throwable) arguments[arguments.length - 1];
      printed = Arrays.copyOf(arguments, arguments.length - 1);
    }
    String text = MessageFormatter.basicArrayFormat(format, printed);
    MaskedStatement masked =
        text == null ? null : MaskedStatement.of(text, format, printed, masker);
    Throwable maskedFailure = MaskedExceptions.of(failure, masker);
    if (masked != null) {
      return new Call(masked.format(), masked.arguments(), maskedFailure);
    }
    return maskedFailure == failure ? this : new Call(format, printed, maskedFailure);
  }
}
