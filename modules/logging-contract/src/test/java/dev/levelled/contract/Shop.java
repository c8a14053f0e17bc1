package dev.levelled.contract;

import dev.levelled.slf4j.LevelledLoggers;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The application that is deployed on each class path. It does as its commands say. */
public final class Shop implements Consumer<String> {
  static {
    if (Boolean.getBoolean("shop.logsStandardError")) {
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream()) {
            @Override
            public void println(String line) {
              LoggerFactory.getLogger("stderr").warn(line);
            }

            @Override
            public void println(Object line) {
              println(String.valueOf(line));
            }
          });
    }
  }

  private Logger log = LoggerFactory.getLogger(Shop.class);

  public Shop() {}

  public static void main(String[] commands) {
    List.of(commands).forEach(new Shop());
  }

  @Override
  public void accept(String command) {
    switch (command) {
      case "wrap" -> log = LevelledLoggers.wrap(log);
      case "log" -> log.info("placed {}", List.of(new Order(7)));
      case "log two" -> log.info("placed {}", List.of(new Order(7), new Order(8)));
      case "stop log4j" -> org.apache.logging.log4j.LogManager.shutdown();
      case "stop logback" ->
          ((ch.qos.logback.classic.LoggerContext) LoggerFactory.getILoggerFactory()).stop();
      default -> throw new IllegalArgumentException(command);
    }
  }
}
