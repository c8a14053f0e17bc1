package dev.levelled.log4j;

import dev.levelled.log4j.internal.core.CoreHooks;
import dev.levelled.log4j.internal.slf4j.Log4jLoggers;
import dev.levelled.log4j.internal.slf4j.Log4jMarkers;
import dev.levelled.log4j.internal.slf4j.ThreadContextAdapter;
import dev.levelled.slf4j.internal.RivalProviders;
import org.apache.logging.log4j.LogManager;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * The provider that SLF4J finds on the class path. Applications do not call it; they name it only
 * in {@code -Dslf4j.provider}, to choose it from several. Safe on any thread.
 */
public final class LevelledServiceProvider implements SLF4JServiceProvider {
  private static final String BRIDGE_TO_SLF4J =
      "org.apache.logging.slf4j.SLF4JLoggerContextFactory";

  private final ILoggerFactory loggers = new Log4jLoggers();
  private final MDCAdapter mdc = new ThreadContextAdapter();

  /** Called by SLF4J, even if it goes on to choose another provider; hence the warning is here. */
  public LevelledServiceProvider() {
    RivalProviders.warnOfAnyBeside(RivalProviders.LEVEL_LOGGER);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if Log4j is bridged to SLF4J, which leaves no back end to log to
   */
  @Override
  public void initialize() {
    if (LogManager.getFactory().getClass().getName().equals(BRIDGE_TO_SLF4J)) {
      throw new IllegalStateException(
          "level-logger sends SLF4J to Log4j, and log4j-to-slf4j sends it back, for ever."
              + " Exclude org.apache.logging.log4j:log4j-to-slf4j (under Spring Boot,"
              + " spring-boot-starter-logging); or, to stay on Logback, use"
              + " dev.levelled:level-logback in place of level-logger.");
    }
    CoreHooks.warnUnlessFound();
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return loggers;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return Log4jMarkers.INSTANCE;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return mdc;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }
}
