package dev.levelled.boot.internal;

import dev.levelled.internal.output.Warnings;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** The starter brings the masking stage for Logback only. That for Log4j is in level-logger. */
public final class MissingStage {
  private static final String STOCK_LOG4J_FACTORY = "org.apache.logging.slf4j.Log4jLoggerFactory";
  private static final boolean HAS_LEVEL_LOGGER =
      ClassUtils.isPresent(
          "dev.levelled.log4j.LevelledServiceProvider", MissingStage.class.getClassLoader());

  private MissingStage() {}

  /** Call it when there is something to mask. It warns once if nothing will mask it. */
  public static void warnIfSo() {
    if (!HAS_LEVEL_LOGGER
        && LoggerFactory.getILoggerFactory().getClass().getName().equals(STOCK_LOG4J_FACTORY)) {
      Warnings.once(
          MissingStage.class,
          "Log4j runs without level-logger, so no line is scanned, and secrets that Spring rejects"
              + " are printed. Put dev.levelled:level-logger in place of log4j-slf4j2-impl.");
    }
  }
}
