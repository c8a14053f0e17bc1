package dev.levelled.log4j.internal.core;

import dev.levelled.internal.output.Warnings;
import java.util.function.Supplier;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.apache.logging.log4j.util.PropertySource;
import org.jspecify.annotations.Nullable;

/**
 * Names this package's classes in three of Log4j's properties, so that users configure nothing.
 * Log4j finds this source as a service, and asks it before any other. Each class that it names
 * builds on what the property would have named otherwise, so a user's own value keeps its effect.
 */
public final class CoreHooks implements PropertySource {
  private static final String CORE = "org.apache.logging.log4j.core.";
  private static final String SELECTOR = "Log4jContextSelector";
  static final String EVENT_FACTORY = "Log4jLogEventFactory";

  private static final ThreadLocal<@Nullable Boolean> SILENCED = new ThreadLocal<>();
  private static volatile boolean found;

  /** Called by Log4j's service loader. */
  public CoreHooks() {
    markFound();
  }

  private static void markFound() {
    found = true;
  }

  /** Call it once Log4j has started. A merged jar may have lost the service entry. */
  public static void warnUnlessFound() {
    if (!found && isCoreVisible()) {
      Warnings.warn(
          "Log4j has not found level-logger's service entry, so calls to the Log4j API print"
              + " objects by their toString(). Load level-logger with the same class loader as"
              + " log4j-api; in a merged jar, merge the files in META-INF/services too.");
    }
  }

  /** Runs {@code action} with Log4j's properties as they are without this source. */
  static <T extends @Nullable Object> T withoutHooks(Supplier<T> action) {
    Boolean outer = SILENCED.get();
    SILENCED.set(true);
    try {
      return action.get();
    } finally {
      SILENCED.set(outer);
    }
  }

  @Override
  public int getPriority() {
    return Integer.MIN_VALUE; // The lowest number wins.
  }

  @Override
  public boolean containsProperty(String key) {
    return getProperty(key) != null;
  }

  @Override
  public @Nullable String getProperty(String key) {
    return switch (key) {
      case EVENT_FACTORY ->
          isAskedBy("config.LoggerConfig") ? LevelledEventFactory.className() : null;
      case "log4j2.ContextDataInjector" ->
          isAskedBy("impl.ContextDataInjectorFactory")
              ? StructuredContextInjector.class.getName()
              : null;
      case SELECTOR ->
          isAskedBy("impl.Log4jContextFactory")
              ? AsyncSelectors.replacementFor(usersValue(SELECTOR))
              : null;
      default -> null;
    };
  }

  /** Only the class that instantiates a hook is told of it. Others see the user's own value. */
  private static boolean isAskedBy(String coreClass) {
    String name = CORE + coreClass;
    return SILENCED.get() == null
        && StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(name)))
        && isCoreVisible();
  }

  /** Log4j's shared properties refuse a question from inside a source, so this reads a copy. */
  static @Nullable String usersValue(String key) {
    return withoutHooks(
        () -> new PropertiesUtil("log4j2.component.properties").getStringProperty(key));
  }

  private static boolean isCoreVisible() {
    try {
      Class<?> unused =
          Class.forName(CORE + "impl.LogEventFactory", false, CoreHooks.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
