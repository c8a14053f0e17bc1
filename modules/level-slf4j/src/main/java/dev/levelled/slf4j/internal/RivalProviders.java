package dev.levelled.slf4j.internal;

import dev.levelled.internal.output.Warnings;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/** SLF4J takes whichever provider it finds first, and with the wrong one secrets print. */
public final class RivalProviders {
  /** The provider in level-logger. */
  public static final String LEVEL_LOGGER = "dev.levelled.log4j.LevelledServiceProvider";

  /** The provider in logback-classic. */
  public static final String LOGBACK = "ch.qos.logback.classic.spi.LogbackServiceProvider";

  private RivalProviders() {}

  /** Says what to exclude if SLF4J may choose another provider than the class {@code wanted}. */
  public static void warnOfAnyBeside(String wanted) {
    if (!System.getProperty("slf4j.provider", "").isEmpty()) {
      return;
    }
    List<String> rivals = installed().stream().filter(name -> !name.equals(wanted)).toList();
    // With both Levelled back ends, only level-logger warns: it is loaded whichever one wins.
    if (!rivals.isEmpty() && !rivals.contains(LEVEL_LOGGER)) {
      Warnings.warn(
          artifact(wanted)
              + " is not the only SLF4J provider. SLF4J takes the first that it finds, and with"
              + " another one objects may print by their plain toString(), secrets included."
              + " Exclude "
              + String.join(" and ", rivals.stream().map(RivalProviders::artifact).toList())
              + (rivals.contains(LOGBACK)
                  ? "; or, to stay on Logback, use dev.levelled:level-logback in place of level-logger."
                  : " from your dependencies."));
    }
  }

  private static List<String> installed() {
    try {
      return ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
          .stream()
          .map(provider -> provider.type().getName())
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      return List.of(); // SLF4J reports a broken provider itself.
    }
  }

  private static String artifact(String provider) {
    return switch (provider) {
      case LEVEL_LOGGER -> "dev.levelled:level-logger";
      case LOGBACK -> "ch.qos.logback:logback-classic";
      case "org.apache.logging.slf4j.SLF4JServiceProvider" ->
          "org.apache.logging.log4j:log4j-slf4j2-impl";
      case "org.slf4j.reload4j.Reload4jServiceProvider" -> "org.slf4j:slf4j-reload4j";
      case "org.slf4j.simple.SimpleServiceProvider" -> "org.slf4j:slf4j-simple";
      case "org.slf4j.jul.JULServiceProvider" -> "org.slf4j:slf4j-jdk14";
      case "org.slf4j.nop.NOPServiceProvider" -> "org.slf4j:slf4j-nop";
      default -> "the jar that holds " + provider;
    };
  }
}
