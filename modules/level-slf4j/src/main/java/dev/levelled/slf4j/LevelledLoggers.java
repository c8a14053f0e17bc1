package dev.levelled.slf4j;

import static java.util.Objects.requireNonNull;

import dev.levelled.slf4j.internal.LevelledLogger;
import org.slf4j.Logger;

/**
 * Levelled logging for a back end that has no module of its own, such as reload4j.
 *
 * <pre>{@code
 * Logger log = LevelledLoggers.wrap(LoggerFactory.getLogger(Checkout.class));
 * log.info("placed {}", order);   // placed Order(id=7, status=PAID)
 * }</pre>
 */
public final class LevelledLoggers {
  private LevelledLoggers() {}

  /**
   * Returns a logger that hands {@code logger} the text of each levelled argument and key-value,
   * and everything else as it is. It is as thread-safe as {@code logger}, and renders nothing for a
   * disabled statement. A logger that is already levelled is returned itself.
   *
   * @throws NullPointerException if {@code logger} is null
   */
  public static Logger wrap(Logger logger) {
    requireNonNull(logger, "logger");
    return logger instanceof LevelledLogger ? logger : new WrappedLogger(logger);
  }
}
