package dev.levelled.log4j.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The structured key-values of the statement that this thread is logging. Log4j's thread context
 * takes only text, so they wait here until Log4j core collects the event's context data.
 */
public final class StructuredContext {
  private static final ThreadLocal<@Nullable Map<String, Object>> VALUES = new ThreadLocal<>();

  /** Spares every event the look-up in an application that logs nothing structured. */
  private static volatile boolean everUsed;

  private StructuredContext() {}

  /** Runs {@code logging} with {@code values} as this thread's. */
  public static void with(Map<String, Object> values, Runnable logging) {
    if (!everUsed) {
      everUsed = true;
    }
    Map<String, Object> outer = VALUES.get();
    VALUES.set(values);
    try {
      logging.run();
    } finally {
      VALUES.set(outer);
    }
  }

  /** This thread's values, if it is logging any. */
  public static @Nullable Map<String, Object> current() {
    return everUsed ? VALUES.get() : null;
  }
}
