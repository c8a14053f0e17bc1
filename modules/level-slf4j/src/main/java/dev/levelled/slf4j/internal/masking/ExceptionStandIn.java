package dev.levelled.slf4j.internal.masking;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of an exception whose class cannot be given a masked message, because it builds
 * its message from other objects. It prints as the original would, and {@link StandInClasses} gives
 * it the name of the original's class.
 *
 * <p>It is an {@link IOException} because {@code UncheckedIOException} accepts no other cause.
 */
public class ExceptionStandIn extends IOException {
  private static final long serialVersionUID = 1L;

  private @Nullable String localizedMessage;
  private @Nullable String heading;

  private ExceptionStandIn(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** A stand-in for {@code original}, as yet without its frames and suppressed exceptions. */
  static Throwable of(Throwable original, ExceptionText masked, @Nullable Throwable cause) {
    ExceptionStandIn standIn;
    try {
      Class<?> type = StandInClasses.named(original.getClass().getName());
      standIn = (ExceptionStandIn) BareExceptions.of(type, masked.message(), cause);
      standIn.localizedMessage = masked.localizedMessage();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      // Layouts will print this class's own name, so the message has to tell the original's.
      standIn = new ExceptionStandIn(String.valueOf(masked.heading()), cause);
      standIn.localizedMessage = masked.heading();
    }
    standIn.heading = masked.heading();
    return standIn;
  }

  @Override
  public @Nullable String getLocalizedMessage() {
    return localizedMessage;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // It is the first line of the stack trace.
  public String toString() {
    return String.valueOf(heading);
  }
}
