package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.processor.Build.Compiler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.springframework.boot.devtools.restart.classloader.RestartClassLoader;

/** A stand-in holds wherever it is loaded from, on whichever thread. */
class StandInLoadersTest {
  private static final String MASKED = "Payment(id=7, card=***)";
  private static final ClassLoader SHARED = StandInLoadersTest.class.getClassLoader();

  @TempDir Path directory;

  private final ExecutorService pool = Executors.newSingleThreadExecutor();
  private Path vendor;

  @BeforeEach
  void compileTheVendorsClass() throws Exception {
    pool.submit(() -> {}).get(); // Its thread has the shared loader as its context.
    vendor =
        new Build(Compiler.JAVAC, directory)
            .file(
                "vendor/Payment.java",
                """
                package vendor;
                public class Payment {
                  int id = 7;
                  String card = "4111";
                  @Override public String toString() { return card; }
                }
                """)
            .clean()
            .classes();
  }

  @AfterEach
  void restore() {
    pool.shutdown();
    Thread.currentThread().setContextClassLoader(SHARED);
  }

  @Test
  void aPoolThreadFindsItThroughAnotherThreadsContext() throws Exception {
    try (URLClassLoader base = Build.loader(SHARED, vendor);
        URLClassLoader application = Build.loader(base, application("@Secret").jar())) {
      Object payment = Build.instance(base, "vendor.Payment");
      Thread.currentThread().setContextClassLoader(application);

      assertThat(pool.submit(() -> Levelled.toString(payment, ALL)).get()).isEqualTo(MASKED);
      assertThat(Levelled.toString(payment, ALL)).isEqualTo(MASKED);
    }
  }

  @Test
  void aPoolThreadFindsItThroughTheCodeThatCalls() throws Exception {
    try (URLClassLoader base = Build.loader(SHARED, vendor);
        URLClassLoader application = Build.loader(base, application("@Secret").jar())) {
      Callable<?> task = (Callable<?>) Build.instance(application, "shop.Task");

      assertThat(pool.submit(task).get()).isEqualTo(MASKED);
    }
  }

  @Test
  void oneThatArrivesLaterHoldsFromThenOn() throws Exception {
    try (URLClassLoader base = Build.loader(SHARED, vendor);
        URLClassLoader application = Build.loader(base, application("@Secret").classes())) {
      Object holder = new RedeployTest.Holder(Build.instance(base, "vendor.Payment"));
      for (int i = 0; i < 1_000; i++) {
        assertThat(Levelled.toString(holder, ALL)).endsWith("value=4111)");
      }

      Thread.currentThread().setContextClassLoader(application);

      assertThat(Levelled.toString(holder, ALL)).contains(MASKED);
      assertThat(pool.submit(() -> Levelled.toString(holder, ALL)).get()).contains(MASKED);
    }
  }

  @Test
  void aDevToolsRestartBringsItsNewSecrets() throws Exception {
    Path classes = application("").classes();
    URL[] restartable = {classes.toUri().toURL()};
    try (URLClassLoader base = Build.loader(SHARED, vendor, classes);
        URLClassLoader first = new RestartClassLoader(base, restartable);
        URLClassLoader second = new RestartClassLoader(base, restartable)) {
      Object payment = Build.instance(base, "vendor.Payment");
      Thread.currentThread().setContextClassLoader(first);
      assertThat(Levelled.toString(payment, ALL)).isEqualTo("Payment(id=7, card=4111)");

      Files.move(classes, directory.resolve("old"));
      Files.move(application("@Secret").classes(), classes);
      Thread.currentThread().setContextClassLoader(second);

      assertThat(Levelled.toString(payment, ALL)).isEqualTo(MASKED);
      assertThat(pool.submit(() -> Levelled.toString(payment, ALL)).get()).isEqualTo(MASKED);
    }
  }

  @Test
  void itFollowsItsClassWhenThatIsRelocated() throws Exception {
    try (URLClassLoader shaded = Build.loader(SHARED, shade("vendor"))) {
      assertThat(Levelled.toString(Build.instance(shaded, "moved.vendor.Payment"), ALL))
          .isEqualTo(MASKED);
    }
  }

  @ParameterizedTest
  @CsvSource({"shop, vendor.Payment", "shop|vendor, moved.vendor.Payment"})
  void ifItIsRelocatedItselfNothingPrintsAndAWarningSaysWhy(String packages, String type)
      throws Exception {
    PrintStream original = System.err;
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    try (URLClassLoader shaded = Build.loader(SHARED, shade(packages))) {
      System.setErr(new PrintStream(warnings, true, UTF_8));

      assertThat(Levelled.toString(Build.instance(shaded, type), ALL))
          .isEqualTo("Payment(<no renderer>)");
    } finally {
      System.setErr(original);
    }
    assertThat(warnings.toString(UTF_8))
        .contains(
            "Its stand-in shop.Fields cannot be loaded. Keep that class out of any relocation");
  }

  private Build application(String annotation) throws IOException {
    return new Build(Compiler.JAVAC, directory)
        .against(vendor)
        .type(
            "Fields",
            "@ToLevelledString(of = vendor.Payment.class) class Fields { "
                + annotation
                + " String card; }")
        .type(
            "Task",
            """
            class Task implements java.util.concurrent.Callable<String> {
              public String call() { return Levelled.toString(new vendor.Payment(), ALL); }
            }
            """)
        .clean();
  }

  /**
   * Merges and relocates as Maven's shade plugin does: in classes and their strings, but no file.
   */
  private Path shade(String packages) throws IOException {
    UnaryOperator<String> move =
        name -> name.replaceFirst("^(" + packages + ")([./])", "moved$2$1$2");
    Remapper relocation =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return move.apply(name);
          }

          @Override
          public Object mapValue(Object value) {
            return value instanceof String text ? move.apply(text) : super.mapValue(value);
          }
        };
    Path jar = directory.resolve("shaded.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/levelled/"));
      for (Path root : List.of(vendor, application("@Secret").classes())) {
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            String name = root.relativize(file).toString().replace('\\', '/');
            out.putNextEntry(new JarEntry(move.apply(name)));
            out.write(
                name.endsWith(".class") ? remapped(file, relocation) : Files.readAllBytes(file));
          }
        }
      }
    }
    return jar;
  }

  private static byte[] remapped(Path file, Remapper relocation) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(Files.readAllBytes(file)).accept(new ClassRemapper(writer, relocation), 0);
    return writer.toByteArray();
  }
}
