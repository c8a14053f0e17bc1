package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An application, by default {@link Shop}, with some of the test's own jars, and a folder of
 * configuration.
 */
record Deployment(Class<?> main, List<Path> classPath) {
  static final String LOG4J = "level-logger log4j-api log4j-core";
  static final String LOGBACK = "level-logback logback-classic logback-core";
  static final String RELOAD4J = "slf4j-reload4j reload4j";

  record Run(int exitCode, List<String> output, String errors) {}

  static Deployment of(String configuration, String artifacts) {
    Path classes = Path.of("target", "test-classes").toAbsolutePath();
    Stream<Path> jars =
        Stream.of(("level-api level-slf4j slf4j-api " + artifacts).split(" "))
            .map(Deployment::find);
    return new Deployment(
        Shop.class,
        Stream.concat(
                Stream.of(classes, classes.resolveSibling("classes").resolve(configuration)), jars)
            .toList());
  }

  Deployment with(Path folder) {
    return new Deployment(main, Stream.concat(classPath.stream(), Stream.of(folder)).toList());
  }

  /** Adds every artifact whose name begins with {@code prefix}. */
  Deployment withAll(String prefix) {
    Stream<Path> more = testClassPath().filter(entry -> artifactOf(entry).startsWith(prefix));
    return new Deployment(main, Stream.concat(classPath.stream(), more).toList());
  }

  Deployment running(Class<?> application) {
    return new Deployment(application, classPath);
  }

  /** The same application before Levelled was added. */
  Deployment withoutLevelled() {
    return new Deployment(
        main, classPath.stream().filter(entry -> !artifactOf(entry).startsWith("level")).toList());
  }

  /** Runs a JVM, which must end by itself. */
  Run run(Path folder, Map<String, String> environment, List<String> options, String... commands)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    command.add(join(classPath));
    command.addAll(options);
    command.add(main.getName());
    command.addAll(List.of(commands));
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.endsWith("_OPTIONS")); // The JVM announces them.
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the JVM ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readAllLines(output), Files.readString(errors));
  }

  /** Runs a JVM with the libraries on the module path. */
  Run runOnModules(Path folder, String... commands) throws IOException, InterruptedException {
    List<String> modules =
        List.of(
            "-p", join(classPath.subList(2, classPath.size())), "--add-modules=ALL-MODULE-PATH");
    return new Deployment(main, classPath.subList(0, 2)).run(folder, Map.of(), modules, commands);
  }

  /** Loads the application as a container does. */
  URLClassLoader load() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** An artifact's folder is two levels above its jar, in a repository and in a module alike. */
  private static String artifactOf(Path entry) {
    return entry.getParent().getParent().getFileName().toString();
  }

  private static Stream<Path> testClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of);
  }

  private static Path find(String artifact) {
    return testClassPath()
        .filter(entry -> artifactOf(entry).equals(artifact))
        .findFirst()
        .orElseThrow(() -> new AssertionError(artifact + " is not on the test's class path"));
  }
}
