package dev.levelled.slf4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;

/** JMX and {@code java.util.logging} start once in a JVM, so each test runs one of its own. */
@Timeout(120)
class StartUpTest {
  public static final class OwnLogManager extends LogManager {}

  public static final class Application {
    private static final Logger LOG = LevelledLoggers.wrap(NOPLogger.NOP_LOGGER);

    private Application() {}

    public static void main(String[] arguments) throws Exception {
      LOG.info("starting");
      Thread.sleep(500); // Time for a background thread to do harm.
      System.out.println("JMX servers: " + MBeanServerFactory.findMBeanServer(null).size());
      System.setProperty("java.util.logging.manager", OwnLogManager.class.getName());
      System.out.println(LogManager.getLogManager().getClass().getSimpleName());

      MBeanServer server = ManagementFactory.getPlatformMBeanServer();
      ObjectName name = new ObjectName("dev.levelled:type=Settings");
      for (int tries = 0; tries < 2_000 && !server.isRegistered(name); tries++) {
        Thread.sleep(10);
      }
      System.out.println("bean: " + server.isRegistered(name));
    }
  }

  public static final class SmallApplication {
    private SmallApplication() {}

    public static void main(String[] arguments) {
      LevelledLoggers.wrap(NOPLogger.NOP_LOGGER).info("starting");
      System.out.println("started");
    }
  }

  @Test
  void aLoggerLeavesJmxAndJavaLoggingToMainAndTheBeanStillAppears() throws Exception {
    assertThat(run(Application.class, "java.se"))
        .containsExactly("JMX servers: 0", "OwnLogManager", "bean: true");
  }

  @Test
  void aRuntimeWithoutJmxGetsOneWarningAndStarts() throws Exception {
    assertThat(run(SmallApplication.class, "java.base"))
        .satisfiesExactly(
            line -> assertThat(line).endsWith("Set levelled.jmx=false to go without it."),
            line -> assertThat(line).isEqualTo("started"));
  }

  private static List<String> run(Class<?> main, String modules) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--limit-modules=" + modules,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    java.environment()
        .keySet()
        .removeIf(name -> name.endsWith("_OPTIONS")); // The JVM announces them.
    Process process = java.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
