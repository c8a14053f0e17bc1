package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static dev.levelled.contract.Deployment.RELOAD4J;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.contract.Deployment.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole applications, each in its own JVM. */
@Tag("slow")
class ClassPathsTest {
  private static final String LINE = "INFO Shop placed [Order(id=7)]";

  @TempDir Path folder;

  @Test
  void wrapWorksOnReload4jWithItsPropertiesFile() throws Exception {
    Run run = Deployment.of("reload4j", RELOAD4J).run(folder, Map.of(), List.of(), "wrap", "log");

    assertThat(run).isEqualTo(new Run(0, List.of(LINE), ""));
  }

  @ParameterizedTest
  @CsvSource({"-Dlog4j1.compatibility=true,1", "-Dunrelated,0"})
  void log4jReadsTheOldPropertiesFileOnlyIfTheApplicationSaysSo(String option, int lines)
      throws Exception {
    Run run =
        Deployment.of("reload4j", LOG4J + " log4j-1.2-api")
            .run(folder, Map.of(), List.of(option), "log");

    assertThat(run.output()).hasSize(lines).allMatch(LINE::equals);
    assertThat(run.exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"log4j," + LOG4J, "logback," + LOGBACK})
  void theLibrariesWorkAsNamedModules(String configuration, String artifacts) throws Exception {
    Run run = Deployment.of(configuration, artifacts).runOnModules(folder, "log");

    assertThat(run).isEqualTo(new Run(0, List.of(LINE), ""));
  }

  @Test
  void aRealProcessReadsEverySourceAndThenEnds() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("operator.properties"), "levelled.limit.medium.elements=1");
    Files.writeString(folder.resolve("levelled.properties"), "levelled.limit.medium.chars=2");

    Run run =
        Deployment.of("logback", LOGBACK)
            .with(folder)
            .run(
                folder,
                Map.of("LEVELLED_DETAIL_INFO", "medium"),
                List.of("-Dlevelled.config=" + file),
                "log two");

    assertThat(run)
        .isEqualTo(
            new Run(
                0,
                List.of("INFO Shop placed [Order(id=7, status=PA...(2 more chars)), ... 1 more]"),
                ""));
  }

  @Test
  void aWarningMayBeRedirectedIntoTheLogThatIsStarting() throws Exception {
    List<String> options = List.of("-Dshop.logsStandardError=true", "-Dlevelled.follow=me");

    Run run = Deployment.of("log4j", LOG4J).run(folder, Map.of(), options, "log");

    assertThat(run.output())
        .hasSize(2)
        .endsWith(LINE)
        .first()
        .asString()
        .contains("Use statement or logger");
  }

  @Test
  void besideTheBridgeBackToSlf4jTheUserIsToldWhatToExclude() throws Exception {
    Run run =
        Deployment.of("log4j", LOG4J + " log4j-to-slf4j").run(folder, Map.of(), List.of(), "log");

    assertThat(run.errors())
        .contains("Exclude org.apache.logging.log4j:log4j-to-slf4j")
        .doesNotContain("StackOverflowError");
    assertThat(run.exitCode()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "log4j,log4j-slf4j2-impl " + LOG4J + ",org.apache.logging.log4j:log4j-slf4j2-impl",
    "log4j," + LOG4J + " slf4j-simple,org.slf4j:slf4j-simple",
    "logback," + LOGBACK + " " + LOG4J + ",ch.qos.logback:logback-classic",
    "logback," + LOGBACK + " slf4j-simple,org.slf4j:slf4j-simple"
  })
  void besideASecondProviderTheUserIsToldWhatToExclude(
      String configuration, String artifacts, String rival) throws Exception {
    Run run = Deployment.of(configuration, artifacts).run(folder, Map.of(), List.of(), "log");

    assertThat(run.errors().lines().filter(line -> line.startsWith("Levelled: ")))
        .singleElement()
        .asString()
        .contains("Exclude " + rival);
    assertThat(run.output()).hasSize(1);
  }
}
