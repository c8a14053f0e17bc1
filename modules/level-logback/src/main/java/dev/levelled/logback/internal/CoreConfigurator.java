package dev.levelled.logback.internal;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Does for Logback 1.3.9 and 1.4.9 what {@link LevelledConfigurator} does for the others. Those
 * releases alone look for a configurator under another interface, and no other loads this class.
 */
@Configurator.Rank(Configurator.RankValue.FIRST)
public final class CoreConfigurator extends ContextAwareBase implements Configurator {
  /** Called by Logback's service loader. */
  public CoreConfigurator() {}

  @Override
  public ExecutionStatus configure(Context context) {
    Installation.ensure((LoggerContext) context);
    return ExecutionStatus.INVOKE_NEXT_IF_ANY;
  }
}
