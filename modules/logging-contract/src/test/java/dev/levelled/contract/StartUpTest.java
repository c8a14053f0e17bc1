package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.contract.Deployment.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levelled neither stops an application's start nor changes what it can still configure. */
@Tag("slow")
class StartUpTest {
  private static final String TO_SLF4J = " jul-to-slf4j slf4j-jdk-platform-logging";
  private static final String TO_LOG4J = " log4j-jul log4j-jpl";
  private static final String LOG4J_TO_LOGBACK = LOGBACK + " log4j-api log4j-to-slf4j";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "log4j," + LOG4J + TO_SLF4J + ",bridge jul",
    "log4j," + LOG4J + TO_LOG4J + ",set manager",
    "logback," + LOGBACK + TO_SLF4J + ",bridge jul",
    "logback," + LOG4J_TO_LOGBACK + TO_LOG4J + ",set manager"
  })
  void mainCanStillBridgeTheJdksLoggers(String backEnd, String jars, String bridging)
      throws Exception {
    Run run =
        Deployment.of(backEnd, jars)
            .running(StartUp.class)
            .run(folder, Map.of(), List.of(), "slf4j", bridging, "jul", "system");

    assertThat(run)
        .isEqualTo(
            new Run(
                0,
                List.of(
                    "INFO StartUp slf4j Order(id=7)", "INFO StartUp jul", "INFO StartUp system"),
                ""));
  }

  @ParameterizedTest
  @CsvSource({
    "log4j," + LOG4J + TO_SLF4J,
    "log4j," + LOG4J + TO_LOG4J,
    "logback," + LOGBACK + TO_SLF4J,
    "logback," + LOG4J_TO_LOGBACK + TO_LOG4J
  })
  void aBridgeMayBeWhatStartsTheBackEnd(String backEnd, String jars) throws Exception {
    Run run =
        Deployment.of(backEnd, jars)
            .running(StartUp.BridgeFirst.class)
            .run(folder, Map.of(), List.of());

    assertThat(run)
        .isEqualTo(
            new Run(
                0,
                List.of("INFO StartUp$BridgeFirst first", "INFO StartUp slf4j Order(id=7)"),
                ""));
  }

  @ParameterizedTest
  @CsvSource({
    "log4j," + LOG4J + ",dev.levelled.log4j.LevelledServiceProvider",
    "logback," + LOGBACK + ",ch.qos.logback.classic.spi.LogbackServiceProvider"
  })
  void statementsMadeWhileSlf4jStartsAreReplayed(String backEnd, String jars, String provider)
      throws Exception {
    Run run =
        Deployment.of(backEnd, jars)
            .running(SlowStart.class)
            .run(folder, Map.of(), List.of(), provider);

    assertThat(run.output())
        .map(line -> line.replaceFirst(" \\S* ", " ")) // A replayed line has lost its caller.
        .containsExactly("INFO early Order(id=7)", "ERROR early text", "INFO started");
  }
}
