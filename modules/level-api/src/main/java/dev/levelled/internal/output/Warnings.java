package dev.levelled.internal.output;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the developer of a set-up fault. It goes to standard error: the log may be the fault. */
public final class Warnings {
  private static final ClassValue<Set<String>> GIVEN =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private Warnings() {}

  /** Gives a warning about {@code type}, unless it has been given. */
  public static void once(Class<?> type, String message) {
    if (GIVEN.get(type).add(message)) {
      warn(message);
    }
  }

  /** Prints {@code message} on one line. */
  public static void warn(String message) {
    // A redirected stream may override only println(String).
    System.err.println("Levelled: " + Escapes.TEXT.escape(message));
  }
}
