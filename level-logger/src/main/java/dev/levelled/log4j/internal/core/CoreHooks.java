package dev.levelled.log4j.internal.core;

import dev.levelled.internal.output.Warnings;
import org.apache.logging.log4j.util.PropertySource;
import org.jspecify.annotations.Nullable;

/**
 * Installs this package in Log4j core, so that users have nothing to configure.
 *
 * <p>Log4j lets an application replace three of its parts by naming a class in a property. This
 * class is a source of properties, which Log4j finds as a service and asks before any other. It
 * answers with our own three classes, the hooks, which then stay through every reconfiguration:
 *
 * <ul>
 *   <li>{@link LevelledEventFactory} levels and masks each statement as it becomes an event.
 *   <li>{@link LevelledContextInjector} finishes each event's context data.
 *   <li>{@link AsyncSelectors} does the factory's work if all loggers are asynchronous, because
 *       those use no event factory.
 * </ul>
 */
public final class CoreHooks implements PropertySource {
  static final String EVENT_FACTORY_KEY = "Log4jLogEventFactory";
  private static final String INJECTOR_KEY = "log4j2.ContextDataInjector";
  private static final String SELECTOR_KEY = "Log4jContextSelector";
  private static final String CORE_PACKAGE = "org.apache.logging.log4j.core.";

  private static volatile boolean foundByLog4j;

  /** Called by Log4j's service loader. */
  @SuppressWarnings("StaticAssignmentInConstructor") // That call is the only sign of being found.
  public CoreHooks() {
    foundByLog4j = true;
  }

  /** Warns if Log4j has started without this source, as when a merged jar has lost its entry. */
  public static void warnUnlessFound() {
    if (!foundByLog4j && isCorePresent()) {
      Warnings.warn(
          "Log4j has not found level-logger's service entry, so calls to the Log4j API print"
              + " objects by their toString(), and no line is scanned for secrets. Load"
              + " level-logger with the same class loader as log4j-api; in a merged jar, merge the"
              + " files in META-INF/services too.");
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
      case EVENT_FACTORY_KEY ->
          isAskedBy("config.LoggerConfig") ? LevelledEventFactory.className() : null;
      case INJECTOR_KEY ->
          isAskedBy("impl.ContextDataInjectorFactory")
              ? LevelledContextInjector.class.getName()
              : null;
      case SELECTOR_KEY ->
          isAskedBy("impl.Log4jContextFactory")
              ? AsyncSelectors.replacementFor(ApplicationProperties.get(SELECTOR_KEY))
              : null;
      default -> null;
    };
  }

  /**
   * Whether the question comes from the class of Log4j core that creates the part. Other code reads
   * these properties too, for example to learn whether all loggers are asynchronous, and must still
   * see the application's own value.
   */
  private static boolean isAskedBy(String coreClass) {
    String name = CORE_PACKAGE + coreClass;
    return !ApplicationProperties.areBeingRead()
        && StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(name)))
        && isCorePresent();
  }

  /** The hooks extend classes of Log4j core, so they load only where this loader can see it. */
  private static boolean isCorePresent() {
    try {
      Class<?> unused =
          Class.forName(
              CORE_PACKAGE + "impl.LogEventFactory", false, CoreHooks.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
