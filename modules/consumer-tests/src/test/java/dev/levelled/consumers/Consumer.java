package dev.levelled.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project of {@code src/it}, as Maven has built it, to be run in a JVM of its own. */
record Consumer(String name) {
  /** Where the projects are built, with their {@code @version@} marks filled in. */
  static final Path BUILDS = Path.of("target", "it").toAbsolutePath();

  private static final Pattern JAR = Pattern.compile("(.+?)-(\\d.*)\\.jar");

  /** All that Maven printed while it built the projects. */
  static String buildLog() throws IOException {
    return new String(Files.readAllBytes(BUILDS.resolve("build.log")), UTF_8);
  }

  /** Runs {@code shop.App} from the class path, and returns the lines of both output streams. */
  List<String> run(String... jvmOptions) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(jvmOptions));
    arguments.addAll(List.of("-cp", jar() + File.pathSeparator + "dependency/*", "shop.App"));
    return java(0, Map.of(), arguments);
  }

  /** Does the same from the module path. */
  List<String> runModule() throws IOException, InterruptedException {
    return java(
        0,
        Map.of(),
        List.of("-p", jar() + File.pathSeparator + "dependency", "-m", "shop/shop.App"));
  }

  /** Does the same from Spring Boot's executable jar. */
  List<String> runBootJar(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    return java(
        0, environment, Stream.concat(Stream.of("-jar", jar()), Stream.of(arguments)).toList());
  }

  /** Runs Spring Boot's executable jar with an argument that stops it from starting. */
  List<String> failToBoot(String argument) throws IOException, InterruptedException {
    return java(1, Map.of(), List.of("-jar", jar(), argument));
  }

  /** Returns the version that Maven chose for each run-time dependency, by artifact id. */
  Map<String, String> dependencies() throws IOException {
    try (Stream<Path> jars = Files.list(target().resolve("dependency"))) {
      return jars.flatMap(jar -> JAR.matcher(jar.getFileName().toString()).results())
          .collect(Collectors.toMap((MatchResult jar) -> jar.group(1), jar -> jar.group(2)));
    }
  }

  private List<String> java(int exitCode, Map<String, String> environment, List<String> arguments)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile(target(), "run", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1")
            .directory(target().toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.command().addAll(arguments);
    // The JVM announces the former, and the latter would change the detail.
    builder.environment().keySet().removeIf(key -> key.matches(".*JAVA.*_OPTIONS|LEVELLED_.*"));
    builder.environment().putAll(environment);

    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends by itself", name).isTrue();
      List<String> lines = new String(Files.readAllBytes(output), UTF_8).lines().toList();
      assertThat(process.exitValue()).as(String.join("\n", lines)).isEqualTo(exitCode);
      return lines;
    } finally {
      process.destroyForcibly();
    }
  }

  private String jar() {
    return name + "-1.jar";
  }

  private Path target() {
    return BUILDS.resolve(name).resolve("target");
  }
}
