package dev.levelled.slf4j.internal.masking;

import dev.levelled.internal.Rendering;
import dev.levelled.slf4j.internal.KeyValues;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The three texts that a layout may ask an exception for. A class can override each of them.
 *
 * @param heading what {@code toString()} gives, which is the first line of a stack trace
 */
record ExceptionText(
    @Nullable String message, @Nullable String localizedMessage, @Nullable String heading) {

  static ExceptionText of(Throwable thrown) {
    return new ExceptionText(
        read(thrown::getMessage), read(thrown::getLocalizedMessage), read(thrown::toString));
  }

  /** The texts of an exception of the same class whose whole message is masked. */
  static ExceptionText withheld(Throwable thrown) {
    String heading = thrown.getClass().getName() + ": " + KeyValues.MASK;
    return new ExceptionText(KeyValues.MASK, KeyValues.MASK, heading);
  }

  boolean holdsSecret(Masker masker) {
    return !masked(masker).equals(this);
  }

  /** The other two texts nearly always repeat the message, which is then masked only once. */
  ExceptionText masked(Masker masker) {
    String masked = mask(message, masker);
    String localized =
        Objects.equals(localizedMessage, message) ? masked : mask(localizedMessage, masker);
    if (heading == null || localizedMessage == null || !heading.endsWith(": " + localizedMessage)) {
      return new ExceptionText(masked, localized, mask(heading, masker));
    }
    String name = heading.substring(0, heading.length() - localizedMessage.length() - 2);
    return new ExceptionText(masked, localized, masker.mask(name) + ": " + localized);
  }

  private static @Nullable String mask(@Nullable String text, Masker masker) {
    return text == null ? null : masker.mask(text);
  }

  private static @Nullable String read(Supplier<@Nullable String> method) {
    try {
      return method.get();
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      return Rendering.threw(failure);
    }
  }
}
