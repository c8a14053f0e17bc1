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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs programs on the companions that each release generated and the files that it read. Each must
 * print what it printed then. Today's processor takes no part.
 */
class StoredFilesTest {
  private static final String LIBRARIES = System.getProperty("java.class.path");

  @TempDir Path classes;

  @ParameterizedTest
  @CsvSource({
    "0.1.0, Model",
    "0.1.0, Mapping",
    "0.1.0, Settings",
    "0.2.0, Secrets",
    "0.3.0, Packages",
    "0.3.0, Snapshot"
  })
  void printsWhatItPrintedThen(String version, String program) throws Exception {
    Path release = Path.of("releases", version).toAbsolutePath();
    compileWithLombokAlone(release);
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
            .directory(release.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(
            Files.readString(release.resolve("output/" + program + ".txt")));
  }

  private void compileWithLombokAlone(Path release) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-cp", LIBRARIES, "-d", classes.toString()));
    arguments.addAll(
        List.of("-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor"));
    try (Stream<Path> files = Files.walk(release)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    var javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, arguments.toArray(String[]::new))).isZero();
  }
}
