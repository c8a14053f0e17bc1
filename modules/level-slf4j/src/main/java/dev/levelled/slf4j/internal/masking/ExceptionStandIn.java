package dev.levelled.slf4j.internal.masking;

import org.jspecify.annotations.Nullable;

/**
 * Takes the place of an exception whose class cannot be given a masked message, because it builds
 * its message from other objects. Its stack trace prints as the original's would.
 */
public final class ExceptionStandIn extends Exception {
  private static final long serialVersionUID = 1L;

  private final String originalClassName;
  private final @Nullable String maskedMessage;
  private final @Nullable String heading;

  /** Some layouts print this class's own name, so the message begins with the original's. */
  ExceptionStandIn(Throwable original, ExceptionText masked, @Nullable Throwable cause) {
    super(
        masked.message() == null
            ? original.getClass().getName()
            : ExceptionText.prefixOf(original) + masked.message(),
        cause);
    this.originalClassName = original.getClass().getName();
    this.maskedMessage = masked.message();
    this.heading = masked.heading();
    setStackTrace(original.getStackTrace());
  }

  /** For a back end that can be told which class to print. */
  public String originalClassName() {
    return originalClassName;
  }

  /** The message for such a back end, without the name of the class. */
  public @Nullable String maskedMessage() {
    return maskedMessage;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // It is the first line of the stack trace.
  public String toString() {
    return String.valueOf(heading);
  }
}
