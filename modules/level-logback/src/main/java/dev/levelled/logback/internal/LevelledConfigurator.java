package dev.levelled.logback.internal;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.spi.ContextAwareBase;
import dev.levelled.internal.output.Warnings;

/** Installs the filter, and leaves the configuring to Logback. */
// Ahead of the application's own configurator, which may end the chain.
@ConfiguratorRank(ConfiguratorRank.CUSTOM_TOP_PRIORITY + 1)
public final class LevelledConfigurator extends ContextAwareBase implements Configurator {
  /** Called by Logback's service loader. */
  public LevelledConfigurator() {
    // Logback 1.2 has no ExecutionStatus, and would go on to fail with a bare AbstractMethodError.
    if (Configurator.class.getClasses().length == 0) {
      throw new IllegalStateException(
          "level-logback cannot run on Logback 1.2. Upgrade ch.qos.logback:logback-classic to 1.5.21 or later.");
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    Installation.ensure(context);
    StackWalker stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    if (stack.getCallerClass().getName().startsWith("io.micronaut.")) {
      configureForMicronaut(context);
    }
    return ExecutionStatus.INVOKE_NEXT_IF_ANY;
  }

  /**
   * Micronaut resets Logback, and then calls only the first configurator that it finds, in place of
   * reading {@code logback.xml}. Unless this one configures the rest, no appender is left.
   */
  private static void configureForMicronaut(LoggerContext context) {
    if (System.getProperty("logback.configurationFile") == null
        && LevelledConfigurator.class.getClassLoader().getResource("logback.xml") == null) {
      Warnings.warn(
          "Micronaut does not read logger.config while Logback has a configurator, such as"
              + " Levelled's. Name the file with -Dlogback.configurationFile.");
    }
    try {
      new ContextInitializer(context).autoConfig();
    } catch (JoranException e) {
      throw new IllegalStateException("Logback could not be configured again.", e);
    }
  }
}
