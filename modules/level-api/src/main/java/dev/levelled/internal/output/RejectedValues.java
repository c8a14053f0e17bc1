package dev.levelled.internal.output;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a secret out of the texts in which Spring reports that it rejected the value. */
public final class RejectedValues {
  /** What comes before the value in the text of a {@code FieldError}. */
  public static final String LABEL = "rejected value [";

  private static final String MASK = "***";

  /** A value shorter than this is masked inside a message only where it is a whole word. */
  private static final int SHORT_VALUE = 4;

  private RejectedValues() {}

  /**
   * The text of a {@code FieldError}, with {@code shown} in place of its value.
   *
   * @param value the rejected value as Spring prints it; null if it is null
   * @param failure what a converter or setter threw, if the error is about that
   */
  public static String maskedError(
      String text, @Nullable String value, String shown, @Nullable Throwable failure) {
    String safe =
        failure == null
            ? text
            : text.replace(String.valueOf(failure.getMessage()), withoutCause(failure));
    String labelled = LABEL + value + "]";
    int start = safe.indexOf(labelled);
    if (start < 0) { // A subclass with a text of its own, which may have any form of the value.
      return MASK;
    }
    String details = safe.substring(start + labelled.length());
    return safe.substring(0, start) + LABEL + shown + "]" + withoutValue(details, value);
  }

  /**
   * The message of {@code failure}. Its cause may quote the value in any form, so all is masked.
   */
  public static String withoutCause(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    Throwable cause = failure.getCause();
    String quoted = cause == null ? "" : Objects.toString(cause.getMessage(), "");
    int start = quoted.isEmpty() ? -1 : message.lastIndexOf(quoted);
    return start < 0 ? message : message.substring(0, start) + MASK;
  }

  /** {@code message} with a mask wherever it quotes {@code value}. */
  public static String withoutValue(String message, @Nullable String value) {
    if (value == null || value.isBlank()) {
      return message;
    }
    return value.length() >= SHORT_VALUE
        ? message.replace(value, MASK)
        : message.replaceAll("(?<!\\w)" + Pattern.quote(value) + "(?!\\w)", MASK);
  }
}
