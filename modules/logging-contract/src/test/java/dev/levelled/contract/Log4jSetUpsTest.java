package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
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

/** Calls to Log4j's own API, under the properties that Log4j reads once as it starts. */
@Tag("slow")
class Log4jSetUpsTest {
  private static final String OWN = "dev.levelled.contract.Log4jOnly$";
  private static final String ASYNC = "org.apache.logging.log4j.core.async.";

  private final Deployment application =
      Deployment.of("log4j", LOG4J + " disruptor").running(Log4jOnly.class);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "contextSelector=" + OWN + "OwnSelector, INFO Log4jOnly placed, OwnContext",
    "messageFactory=" + OWN + "OwnMessages, INFO Log4jOnly *placed, LoggerContext",
    "logEventFactory=" + OWN + "OwnEvents, WARN Log4jOnly placed, LoggerContext",
    "garbagefreeThreadContextMap=true, INFO Log4jOnly placed, LoggerContext",
    "contextSelector="
        + ASYNC
        + "BasicAsyncLoggerContextSelector, INFO Log4jOnly placed, LevelledAsyncContext"
  })
  void theApplicationsOwnChoiceKeepsWorking(String property, String start, String context)
      throws Exception {
    Run run = application.run(folder, Map.of(), List.of("-Dlog4j2." + property));

    assertThat(run.errors()).isEmpty();
    assertThat(run.output()).hasSize(3).startsWith(start + " Order(id=7)").endsWith(context);
    assertThat(run.output().get(1)).endsWith("placed Order(id=7, status=PAID)");
  }

  @Test
  void asynchronousLoggersMayBeChosenInLog4jsFile() throws Exception {
    Files.writeString(
        folder.resolve("log4j2.component.properties"),
        "Log4jContextSelector=" + ASYNC + "AsyncLoggerContextSelector");

    Run run = application.with(folder).run(folder, Map.of(), List.of());

    assertThat(run.output())
        .containsExactly(
            "INFO Log4jOnly placed Order(id=7)",
            "DEBUG Log4jOnly placed Order(id=7, status=PAID)",
            "LevelledAsyncContext");
  }

  @Test
  void anAsynchronousSelectorOfTheApplicationsOwnGetsAWarning() throws Exception {
    Run run =
        application.run(
            folder, Map.of(), List.of("-Dlog4j2.contextSelector=" + OWN + "OwnAsyncSelector"));

    assertThat(run.errors().lines())
        .singleElement()
        .asString()
        .contains("OwnAsyncSelector makes its own asynchronous loggers");
    assertThat(run.output()).hasSize(3).endsWith("AsyncLoggerContext");
    assertThat(run.output().get(0)).startsWith("INFO Log4jOnly placed");
  }

  @Test
  void itWorksOnTheModulePath() throws Exception {
    Run run = Deployment.of("log4j", LOG4J).running(Log4jOnly.class).runOnModules(folder);

    assertThat(run.errors()).isEmpty();
    assertThat(run.output()).startsWith("INFO Log4jOnly placed Order(id=7)");
  }

  @Test
  void slf4jNeedsNoLog4jCore() throws Exception {
    List<String> options = List.of("-Dlog4j2.simplelogLevel=INFO");

    Run run =
        Deployment.of("log4j", "level-logger log4j-api").run(folder, Map.of(), options, "log");

    assertThat(run.errors()).contains("placed [Order(id=7)]").doesNotContain("Levelled");
  }
}
