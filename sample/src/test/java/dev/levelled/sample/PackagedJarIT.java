package dev.levelled.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/** Runs the jar in a JVM of its own, where a stray warning or a lost resource would show. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = ThreadMode.SEPARATE_THREAD)
class PackagedJarIT {
  private Process process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void printsTheValueAndLogsNothingButItsTwoLines() throws Exception {
    assertThat(run("fibonacci", "-4"))
        .isEqualTo(
            new Run(
                0,
                List.of("-3"),
                List.of(
                    "INFO  Reporter - computed Result(computation=fibonacci, inputs={n=-4},"
                        + " value=-3)",
                    "INFO  Reporter - mapped to Report(title=fibonacci, answer=-3)")));
  }

  @Test
  void logsNestedJson() throws Exception {
    assertThat(run("factorial", "3", "--json").err())
        .hasSize(2)
        .endsWith(
            "{\"level\":\"INFO\",\"message\":\"mapped\",\"report\":{\"title\":\"factorial\",\"answer\":6}}");
  }

  @Test
  void givesTheTourWithoutArguments() throws Exception {
    assertThat(run()).isEqualTo(new Run(0, Run.of("").out(), List.of()));
  }

  @Test
  void exitsWithTwoOnBadUsage() throws Exception {
    Run run = run("factorial", "many");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasSize(1);
  }

  @Test
  void stopsQuietlyWhenItsReaderLeaves() throws Exception {
    start("terms", "100000");
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.lines().limit(4)).containsExactly("0", "1", "1", "2");
    }

    // A run that went on to the end would log its result.
    assertThat(process.errorReader().lines()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private Run run(String... args) throws IOException, InterruptedException {
    start(args);
    List<String> out = process.inputReader().lines().toList();
    List<String> err = process.errorReader().lines().toList();
    return new Run(process.waitFor(), out, err);
  }

  private void start(String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", System.getProperty("sample.jar")));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
  }
}
