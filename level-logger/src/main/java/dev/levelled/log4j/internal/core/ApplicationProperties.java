package dev.levelled.log4j.internal.core;

import java.util.function.Supplier;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.jspecify.annotations.Nullable;

/**
 * Log4j's properties as the application has set them. {@link CoreHooks} overrides three of them,
 * and each hook must still find the class that the application named, to pass its work on to it.
 */
final class ApplicationProperties {
  private static final ThreadLocal<@Nullable Boolean> BEING_READ = new ThreadLocal<>();

  private ApplicationProperties() {}

  static @Nullable String get(String key) {
    // Log4j's shared properties refuse a question from inside a source, so this reads a new copy.
    return useIn(() -> new PropertiesUtil("log4j2.component.properties").getStringProperty(key));
  }

  /** Runs {@code action}, during which Log4j sees none of the overrides on this thread. */
  static <T extends @Nullable Object> T useIn(Supplier<T> action) {
    Boolean outer = BEING_READ.get();
    BEING_READ.set(true);
    try {
      return action.get();
    } finally {
      BEING_READ.set(outer);
    }
  }

  static boolean areBeingRead() {
    return BEING_READ.get() != null;
  }
}
