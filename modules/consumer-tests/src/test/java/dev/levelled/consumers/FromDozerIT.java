package dev.levelled.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the applications of {@code src/it/from-dozer} through the steps of "Moving from Dozer". */
@Tag("slow")
class FromDozerIT {
  private static final Path APPLICATIONS = Path.of("src/it/from-dozer");
  private static final String SNAPSHOT = "src/test/resources/mappings.snapshot";

  @TempDir Path project;

  @Test
  void springXmlWithAConverterAListenerAndAFactory() throws Exception {
    String output = recordMoveAndVerify("dozer-5.5-spring");

    assertThat(output)
        .as("the binding for SLF4J 1 still works")
        .contains("INFO shop.App - starting");
    assertThat(project.resolve(SNAPSHOT))
        .content()
        .contains("audit = \"made and seen\"", "left out, as it varies between runs: reference");
    Map<String, String> moved = files();
    runRecipe();
    assertThat(files()).as("a second run").isEqualTo(moved);

    Path converter = project.resolve("src/main/java/shop/CentsConverter.java");
    Files.writeString(converter, Files.readString(converter).replace("cents, 2", "cents, 3"));
    assertThat(maven(1, "test"))
        .contains("1 difference from")
        .containsPattern("total: was 0\\.(\\d\\d) \\(BigDecimal\\), now 0\\.0\\1 ");
  }

  @Test
  void theSingletonOfAVersionThatIgnoredCase() throws Exception {
    recordMoveAndVerify("dozer-5.3-singleton");

    assertThat(project.resolve(SNAPSHOT)).content().contains("username = \"userName-");
  }

  @Test
  void theSpringBootStarter() throws Exception {
    recordMoveAndVerify("dozer-7-boot");

    assertThat(project.resolve("src/main/java/shop/MapperConfiguration.java")).exists();
  }

  private String recordMoveAndVerify(String application) throws Exception {
    copy("model");
    copy(application);
    maven(0, "test", "-Drecord");
    runRecipe();

    assertThat(files().values()).noneMatch(text -> text.contains("TODO"));
    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("mapper-converters")
        .doesNotContain("<artifactId>dozer<", "<artifactId>dozer-spring", "~~");
    String output = maven(0, "test");
    assertThat(output).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
    return output;
  }

  /** Runs the very command that the manual gives. */
  private void runRecipe() throws Exception {
    String manual =
        Files.readString(Path.of("../../docs/moving-from-dozer.md")).replace("\\\n", "");
    String command =
        manual
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("mvn "))
            .findFirst()
            .orElseThrow();
    maven(0, command.substring("mvn ".length()).split(" +"));
  }

  private void copy(String name) throws IOException {
    Path from = APPLICATIONS.resolve(name);
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path copy = project.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(
            copy,
            Pattern.compile("@(\\w+\\.version)@")
                .matcher(Files.readString(file))
                .replaceAll(mark -> System.getProperty(mark.group(1))));
      }
    }
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(project)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(project.resolve("target"))) {
          files.put(project.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return files;
  }

  private String maven(int exitCode, String... arguments) throws IOException, InterruptedException {
    Path target = Files.createDirectories(Path.of("target/from-dozer").toAbsolutePath());
    Path settings =
        Files.writeString(
            target.resolve("settings.xml"),
            Files.readString(Path.of("src/it/settings.xml"))
                .replace(
                    "@localRepositoryUrl@",
                    Path.of(System.getProperty("localRepository")).toUri().toString()));
    Path output = Files.createTempFile(target, "build", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(
                        System.getProperty("maven.home"),
                        "bin",
                        File.separator.equals("/") ? "mvn" : "mvn.cmd")
                    .toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "--global-settings=" + settings,
                "-Dmaven.repo.local=" + target.resolveSibling("repository"))
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");

    Process process = builder.start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("Maven ends by itself").isTrue();
      String text = new String(Files.readAllBytes(output), UTF_8);
      assertThat(process.exitValue()).as(text).isEqualTo(exitCode);
      return text;
    } finally {
      process.destroyForcibly();
    }
  }
}
