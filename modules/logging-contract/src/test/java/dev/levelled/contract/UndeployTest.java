package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static dev.levelled.contract.Deployment.RELOAD4J;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test's thread stands for a container's pooled thread, which outlives the application. */
@Timeout(120)
@Tag("container")
class UndeployTest {
  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
  private final PrintStream realOutput = System.out;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  @TempDir Path folder;

  @BeforeEach
  void beAContainer() throws Exception {
    Path file =
        Files.writeString(folder.resolve("operator.properties"), "levelled.detail.info=none");
    Files.writeString(folder.resolve("levelled.properties"), "levelled.config=" + file.toUri());
    // What Log4j picks by itself where it finds the servlet API.
    Files.writeString(folder.resolve("log4j2.component.properties"), "log4j2.isWebapp=true");
    System.setOut(new PrintStream(output, true, UTF_8));
  }

  @AfterEach
  void restore() {
    System.setOut(realOutput);
  }

  @ParameterizedTest
  @CsvSource({
    "log4j," + LOG4J + ",log;stop log4j,0",
    "logback," + LOGBACK + ",log;stop logback,0",
    "logback," + LOGBACK + ",log,1",
    "reload4j," + RELOAD4J + ",wrap;log,1"
  })
  void nothingIsLeftBehind(
      String configuration, String artifacts, String commands, int beansUntilCollected)
      throws Exception {
    Set<Thread> threads = Thread.getAllStackTraces().keySet();

    WeakReference<ClassLoader> loader =
        deploy(
            Deployment.of(configuration, artifacts).with(folder),
            List.of(commands.split(";")),
            beansUntilCollected);

    assertThat(output.toString(UTF_8).lines()).containsExactly("INFO Shop placed [Order()]");
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
    for (int attempt = 0;
        attempt < 100 && (loader.get() != null || !beans().isEmpty());
        attempt++) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(loader.get()).isNull();
    assertThat(beans()).isEmpty();
  }

  private WeakReference<ClassLoader> deploy(
      Deployment deployment, List<String> commands, int beansAtTheEnd) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader container = thread.getContextClassLoader();
    try (URLClassLoader loader = deployment.load()) {
      thread.setContextClassLoader(loader);
      @SuppressWarnings("unchecked")
      Consumer<String> shop =
          (Consumer<String>) loader.loadClass(Shop.class.getName()).getConstructor().newInstance();
      for (String command : commands) {
        shop.accept(command);
        if (command.equals("log")) {
          assertThat(beans()).hasSize(1);
          assertThat((String[]) server.getAttribute(beans().iterator().next(), "Settings"))
              .anyMatch(line -> line.startsWith("levelled.detail.info=none"));
        }
      }
      assertThat(beans()).hasSize(beansAtTheEnd);
      return new WeakReference<>(loader);
    } finally {
      thread.setContextClassLoader(container);
      Introspector.flushCaches(); // As containers do; reload4j configures itself through it.
    }
  }

  private Set<ObjectName> beans() throws Exception {
    return server.queryNames(new ObjectName("dev.levelled:*"), null);
  }
}
