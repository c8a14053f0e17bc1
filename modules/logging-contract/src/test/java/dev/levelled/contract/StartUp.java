package dev.levelled.contract;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** An application that gets a logger before {@code main} runs, and then does as it is told. */
public final class StartUp {
  private static final Logger LOG = LoggerFactory.getLogger(StartUp.class);

  private StartUp() {}

  public static void main(String[] commands) {
    for (String command : commands) {
      run(command);
    }
  }

  /** The same application, but the JDK's logger is the first that it uses. */
  public static final class BridgeFirst {
    private BridgeFirst() {}

    public static void main(String[] arguments) {
      System.getLogger("system").log(System.Logger.Level.INFO, "first");
      run("slf4j");
    }
  }

  private static void run(String command) {
    switch (command) {
      case "slf4j" -> LOG.info("slf4j {}", new Order(7));
      case "jul" -> java.util.logging.Logger.getLogger("jul").info("jul");
      case "system" -> System.getLogger("system").log(System.Logger.Level.INFO, "system");
      case "bridge jul" -> {
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
      }
      case "set manager" ->
          System.setProperty(
              "java.util.logging.manager", "org.apache.logging.log4j.jul.LogManager");
      default -> throw new IllegalArgumentException(command);
    }
  }
}
