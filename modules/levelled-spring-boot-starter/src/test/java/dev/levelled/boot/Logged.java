package dev.levelled.boot;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Reads what reaches Logback's appenders. */
final class Logged {
  private Logged() {}

  private static final class Probe implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return detail.name();
    }
  }

  /** Returns the detail that an INFO statement of that logger gets just now. */
  static LevelOfDetail detailOf(String logger) {
    return LevelOfDetail.valueOf(
        messages(logger, () -> LoggerFactory.getLogger(logger).info("{}", new Probe())).get(0));
  }

  static List<String> messages(String name, Runnable action) {
    Logger logger = (Logger) LoggerFactory.getLogger(name);
    ListAppender<ILoggingEvent> appender = new ListAppender<>();
    appender.start();
    logger.setLevel(Level.INFO);
    logger.addAppender(appender);
    try {
      action.run();
    } finally {
      logger.detachAppender(appender);
    }
    return appender.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
  }
}
