package dev.levelled.internal.output;

import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the developer of a set-up fault. It goes to standard error: the log may be the fault. */
public final class Warnings {
  private static final ClassValue<AtomicBoolean> WARNED =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

  private Warnings() {}

  /** Warns of {@code type}, unless that has been done. */
  public static void once(Class<?> type, String message) {
    if (!WARNED.get(type).getAndSet(true)) {
      warn(message);
    }
  }

  /** Prints {@code message} on one line. */
  public static void warn(String message) {
    Text line = new Text();
    line.append("Levelled: ");
    line.appendEscaped(message, 0, message.length());
    System.err.println(line.take(0));
  }
}
