package dev.levelled.contract;

import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** One way from a statement to an appender. */
interface Route {
  /** How the appender is attached. */
  enum Mode {
    WITH_CALLER,
    FAST,
    ASYNCHRONOUS
  }

  /** The route that the build has chosen for this JVM. */
  static Route chosen() {
    String provider = System.getProperty("slf4j.provider", "");
    if (provider.contains("reload4j")) {
      return new Reload4jRoute();
    }
    return provider.contains("logback") ? new LogbackRoute() : new Log4jRoute();
  }

  default Logger logger(String name) {
    return LoggerFactory.getLogger(name);
  }

  /** Replaces the configuration by one appender on the root logger, at TRACE. */
  void start(Mode mode, Consumer<Event> appender);

  void setRootLevel(Level level);

  /** Returns when the appender has received everything. */
  void stop();
}
