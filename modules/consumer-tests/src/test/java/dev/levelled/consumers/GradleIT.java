package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Builds {@code src/it/gradle} with the {@code gradle} on the path, and skips if there is none. */
@Tag("slow")
class GradleIT {
  private static final Path PROJECT = Consumer.BUILDS.resolve("gradle");
  private static final Path GRADLE =
      Stream.of(System.getenv("PATH").split(File.pathSeparator))
          .map(folder -> Path.of(folder, File.separator.equals("/") ? "gradle" : "gradle.bat"))
          .filter(Files::isExecutable)
          .findFirst()
          .orElse(null);

  @BeforeEach
  void needsGradle() {
    if (GRADLE == null) {
      assertThat(Boolean.getBoolean("gradle.required"))
          .as("gradle.required, but no gradle is on the path")
          .isFalse();
      System.out.println("Skipped a Gradle build, because no gradle is on the path.");
    }
    assumeTrue(GRADLE != null, "no gradle is on the path");
  }

  @Test
  void toStringIsReplacedInFullAndIncrementalBuilds() throws Exception {
    assertThat(gradle(":java:clean", ":java:run").lines())
        .containsSequence(
            "TRACE shop.App.main - placed Order(id=7, card=4111)",
            "INFO shop.App.main - joined Order(id=7, card=4111) Customer(name=Ada, phone=***) ***");
    List<FileTime> before = whenCompiled("Customer", "web/Page");

    // This class has none of our annotations, so nothing in its build calls for the processor.
    edit("Password", "hunter2", "hunter3");
    assertThat(gradle(":java:run")).contains("Customer(name=Ada, phone=***) ***");

    // Nor has this one, which is levelled because of its package.
    edit("web/Login", "String name", "String user");
    assertThat(gradle(":java:run"))
        .contains("received Login(user=Ada, password=***) Page(number=1)");

    edit("Order", "String card", "@dev.levelled.Secret String card");
    assertThat(gradle(":java:run").lines())
        .containsSequence(
            "TRACE shop.App.main - placed Order(id=7, card=***)",
            "INFO shop.App.main - joined Order(id=7, card=***) Customer(name=Ada, phone=***) ***");
    assertThat(whenCompiled("Customer", "web/Page"))
        .as("classes that did not change")
        .isEqualTo(before);
  }

  @Test
  void kotlinPrintsAndWarnsAsUnderMaven() throws Exception {
    String output = gradle(":kotlin:clean", ":kotlin:run");

    assertThat(output.lines()).containsSequence(KotlinIT.OUTPUT);
    KotlinIT.assertWarnsOfLoginAlone(output);
  }

  private static void edit(String type, String old, String replacement) throws IOException {
    Path source = PROJECT.resolve("java/src/main/java/shop/" + type + ".java");
    assertThat(source).content().contains(old);
    Files.writeString(source, Files.readString(source).replace(old, replacement));
  }

  private static List<FileTime> whenCompiled(String first, String second) throws IOException {
    Path classes = PROJECT.resolve("java/build/classes/java/main/shop");
    return List.of(
        Files.getLastModifiedTime(classes.resolve(first + ".class")),
        Files.getLastModifiedTime(classes.resolve(second + ".class")));
  }

  private static String gradle(String... tasks) throws IOException, InterruptedException {
    Path output = Files.createTempFile(PROJECT, "build", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
                GRADLE.toString(), "--no-daemon", "--console=plain", "--configure-on-demand")
            .directory(PROJECT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.command().addAll(List.of(tasks));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeIf(key -> key.startsWith("LEVELLED_"));

    Process process = builder.start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("Gradle ends by itself").isTrue();
      String text = Files.readString(output);
      assertThat(process.exitValue()).as(text).isZero();
      return text;
    } finally {
      process.destroyForcibly();
    }
  }
}
