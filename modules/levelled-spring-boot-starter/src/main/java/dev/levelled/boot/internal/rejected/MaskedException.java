package dev.levelled.boot.internal.rejected;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place, in a log event, of an exception that has a secret in its message or in that of a
 * cause. It has the same stack trace, and its message begins with the original's class.
 */
final class MaskedException extends Exception {
  private static final long serialVersionUID = 1L;

  private MaskedException(Throwable original, String message, @Nullable Throwable cause) {
    super(original.getClass().getName() + ": " + message, cause);
    setStackTrace(original.getStackTrace());
  }

  /** A masked copy of {@code failure}, or {@code failure} itself if it holds no secret. */
  static Throwable mask(Throwable failure, Masks masks) {
    return mask(failure, masks, 0);
  }

  @SuppressWarnings("ReferenceEquality") // An exception that comes back as itself has no secret.
  private static Throwable mask(Throwable failure, Masks masks, int depth) {
    if (depth >= Rejections.MAX_CAUSES) {
      return failure;
    }
    String message = String.valueOf(failure.getMessage());
    String masked = masks.applyTo(message);
    Throwable cause = failure.getCause();
    Throwable maskedCause = null;
    if (cause != null) {
      // What caused a rejection may quote the value in a form that is not known.
      maskedCause =
          masked.equals(message) ? mask(cause, masks, depth + 1) : withhold(cause, depth + 1);
    }
    List<Throwable> suppressed = Arrays.asList(failure.getSuppressed());
    List<Throwable> maskedSuppressed =
        suppressed.stream().map(each -> mask(each, masks, depth + 1)).toList();
    if (masked.equals(message) && maskedCause == cause && maskedSuppressed.equals(suppressed)) {
      return failure;
    }
    MaskedException copy = new MaskedException(failure, masked, maskedCause);
    maskedSuppressed.forEach(copy::addSuppressed);
    return copy;
  }

  private static Throwable withhold(Throwable failure, int depth) {
    Throwable cause = depth < Rejections.MAX_CAUSES ? failure.getCause() : null;
    return new MaskedException(
        failure, Masks.MASK, cause == null ? null : withhold(cause, depth + 1));
  }
}
