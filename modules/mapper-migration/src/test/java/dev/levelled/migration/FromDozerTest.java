package dev.levelled.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is a project under {@code cases}, before and after the recipe. */
class FromDozerTest {
  @TempDir Path folder;

  @Test
  void springBeansAndSettingsAreMoved() throws IOException {
    assertMoves("spring-xml");
  }

  @Tag("slow")
  @Test
  void theSingletonStaysOneInstance() throws IOException {
    assertMoves("singleton").assertCompiles(folder);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"setters", "types", "stock-builder", "factory-bean", "gradle-5.4"})
  void movedCodeCompiles(String name) throws IOException {
    assertMoves(name).assertCompiles(folder);
  }

  @Tag("slow")
  @Test
  void buildDefaultGoesOnLoadingTheDefaultFile() throws IOException {
    assertMoves("default-file").assertCompiles(folder);
  }

  @Tag("slow")
  @Test
  void whatCannotBeMovedGetsANote() throws IOException {
    assertMoves("leftovers");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"setters", "spring-xml", "leftovers", "stock-builder"})
  void windowsLineEndsAreKept(String name) throws IOException {
    Project moved = Project.of(read(name + ".before").replace("\n", "\r\n")).moved();

    assertThat(moved).isEqualTo(Project.of(read(name + ".after").replace("\n", "\r\n")));
  }

  @Test
  void theRecipeAsksForThisVersionOfLevelled() throws IOException {
    String pom = Files.readString(Path.of("pom.xml"));
    String version =
        pom.substring(pom.indexOf("<version>") + "<version>".length(), pom.indexOf("</version>"));

    assertThat(Pattern.compile("ersion: (.*)").matcher(Files.readString(Project.RECIPES)).results())
        .extracting(match -> match.group(1))
        .containsOnly(version);
  }

  private static Project assertMoves(String name) throws IOException {
    Project moved = Project.of(read(name + ".before")).moved();

    assertThat(moved.toString()).isEqualTo(Project.of(read(name + ".after")).toString());
    assertThat(moved.moved()).as("a second run").isEqualTo(moved);
    return moved;
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of("src/test/resources/cases", file)).replace("\r\n", "\n");
  }
}
