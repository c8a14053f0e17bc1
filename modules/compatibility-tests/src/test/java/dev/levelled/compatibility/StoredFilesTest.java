package dev.levelled.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs three programs on the companions that 0.1.0 generated and the files that it read. Each must
 * print what it printed then. Today's processor takes no part.
 */
class StoredFilesTest {
  private static final Path RELEASE = Path.of("releases/0.1.0").toAbsolutePath();
  private static final String LIBRARIES = System.getProperty("java.class.path");

  @TempDir static Path classes;

  @BeforeAll
  static void compileWithLombokAlone() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-cp", LIBRARIES, "-d", classes.toString()));
    arguments.addAll(
        List.of("-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor"));
    try (Stream<Path> files = Files.walk(RELEASE)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    var javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, arguments.toArray(String[]::new))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Model", "Mapping", "Settings"})
  void printsWhatItPrintedThen(String program) throws Exception {
    String classPath =
        String.join(
            File.pathSeparator, classes.toString(), ".", "companions", "settings", LIBRARIES);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.timezone=UTC",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                classPath,
                "shop." + program)
            .directory(RELEASE.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(
            Files.readString(RELEASE.resolve("output/" + program + ".txt")));
  }
}
