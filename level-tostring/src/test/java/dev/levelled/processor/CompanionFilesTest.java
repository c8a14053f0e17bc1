package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.processor.Build.Compiler;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which builds get a companion as a class file, and which as a source. */
class CompanionFilesTest {

  private static final String SOURCE = "shop/Order$$Levelled.java";
  private static final String OPEN = "@ToLevelledString class Order { String card = \"4111\"; }";
  private static final String MASKED = OPEN.replace("String card", "@Secret String card");

  @TempDir Path directory;

  @Test
  void javacHasNoGeneratedSourceToCompile() throws Exception {
    Build build = build(MASKED).clean();

    assertThat(build.generated()).isEmptyDirectory();
    assertThat(build.text("shop.Order", ALL)).isEqualTo("Order(card=***)");
  }

  @Test
  void aRunThatOnlyProcessesLeavesSourcesForTheNext() throws Exception {
    Build first = build(MASKED).options("-proc:only").clean();

    Build second =
        build(MASKED)
            .file(SOURCE, Files.readString(first.generated().resolve(SOURCE)))
            .options("-proc:none")
            .clean();

    assertThat(second.text("shop.Order", ALL)).isEqualTo("Order(card=***)");
  }

  @Test
  void theSourceOfAnEarlierRunIsNotLeftStale() throws Exception {
    Build earlier = build(OPEN).options("-proc:only").clean();

    Build build = build(MASKED).after(earlier).clean();

    assertThat(build.generated().resolve(SOURCE)).content().contains(".secret(0)");
    assertThat(build.text("shop.Order", ALL)).isEqualTo("Order(card=***)");
  }

  @Test
  void withoutAFolderForClassesTheCompanionEndsBesideItsSource() throws Exception {
    Path source = Files.createDirectory(directory.resolve("shop")).resolve("Order.java");
    Files.writeString(source, "package shop; import dev.levelled.*; " + OPEN);

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-classpath",
                Build.API.toString(),
                "-processorpath",
                Build.PROCESSOR_PATH,
                "-s",
                directory.toString(),
                source.toString());

    assertThat(status).isZero();
    try (URLClassLoader loader = Build.loader(getClass().getClassLoader(), directory)) {
      assertThat(Levelled.toString(Build.instance(loader, "shop.Order"), ALL))
          .isEqualTo("Order(card=4111)");
    }
  }

  private Build build(String order) throws IOException {
    return new Build(Compiler.JAVAC, directory).type("Order", order);
  }
}
