package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A concurrent collector keeps whatever is read from a weak reference during its cycle. So here one
 * application logs without a pause, even the class that the other has a stand-in for, while that
 * other is undeployed.
 */
@Tag("slow")
class ConcurrentCollectorsTest {
  private static final String CONTAINER =
      """
      import java.lang.ref.WeakReference;
      import java.net.*;
      import java.nio.file.Path;
      import java.util.*;

      class Container {
        static final List<Object> LIVE_DATA = new ArrayList<>();

        static Thread start(ClassLoader context, Runnable work) {
          Thread thread = new Thread(work);
          thread.setContextClassLoader(context);
          thread.setDaemon(true);
          thread.start();
          return thread;
        }

        static WeakReference<ClassLoader> deploy() throws Exception {
          URL[] path = {Path.of(System.getProperty("application")).toUri().toURL()};
          try (URLClassLoader loader = new URLClassLoader(path)) {
            start(loader, (Runnable) loader.loadClass("shop.App").getConstructor().newInstance()).join();
            start(new ClassLoader() {}, () -> {
              while (true) Levelled.toString(List.of(new Payment()), ALL);
            });
            Thread.sleep(50);
            return new WeakReference<>(loader);
          }
        }

        public static void main(String[] arguments) throws Exception {
          for (int i = 0; i < 500_000; i++) LIVE_DATA.add(new int[1]); // Marking takes a moment.
          WeakReference<ClassLoader> undeployed = deploy();
          for (int i = 0; i < 20 && !undeployed.refersTo(null); i++) System.gc();
          System.out.println(undeployed.refersTo(null) ? "gone" : "alive");
          System.out.println(Levelled.toString(new Payment(), ALL));
        }
      }
      """;

  private static final String APPLICATION =
      """
      @ToLevelledString
      public class App implements Runnable {
        @ToLevelledString(of = Payment.class) static class Fields { @Secret String card; }

        Payment payment = new Payment();

        public void run() {
          for (int i = 0; i < 1_000; i++) Levelled.toString(java.util.List.of(this), ALL);
        }
      }
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseZGC"})
  void anUndeployedApplicationGoesWhileAnotherKeepsLogging(String collector) throws Exception {
    Build container =
        new Build(Compiler.JAVAC, directory)
            .type("Payment", "public class Payment { int id = 7; String card = \"4111\"; }")
            .type("Container", CONTAINER)
            .clean();
    Build application =
        new Build(Compiler.JAVAC, directory)
            .against(container.classes())
            .type("App", APPLICATION)
            .clean();

    assertThat(
            container.run(
                "shop.Container",
                collector,
                "-Xmx256m",
                "-Xlog:disable",
                "-XX:+ExplicitGCInvokesConcurrent",
                "-XX:MaxTenuringThreshold=0", // G1 would treat young references as strong.
                "-Dapplication=" + application.classes()))
        .containsExactly("gone", "Payment(id=7, card=***)");
  }
}
