package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.contract.Deployment.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.SpringApplication;

/** The scan in real JSON layouts, each in a JVM of its own. */
@Tag("slow")
class ScannedLayoutsTest {
  private static final String URL = "db://ann:PLANTED1@host";
  private static final String MASKED = "db://ann:***@host";
  private static final String SCAN = "-Dlevelled.secret.scan=true";
  private static final String STRUCTURED = "-Dlevelled.structured=true";

  @TempDir Path folder;

  /** Logs one line with a secret in each of its parts. Given arguments, it starts Boot first. */
  public static final class Leaking {
    public Leaking() {}

    public static void main(String[] arguments) {
      if (arguments.length > 0) {
        SpringApplication.run(Leaking.class, arguments);
      }
      MDC.put("inMdc", URL);
      LoggerFactory.getLogger("shop")
          .atError()
          .addKeyValue("nested", Map.of("all", List.of(Payment.PAID, URL)))
          .setCause(new SQLException(URL))
          .log("{} has password={}", "ann", "PLANTED2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {LOGBACK, LOG4J})
  void bootsEcsFormat(String jars) throws Exception {
    Run run =
        Deployment.of("none", jars + " levelled-spring-boot-starter")
            .withAll("spring-")
            .running(Leaking.class)
            .run(
                folder,
                Map.of(),
                List.of(SCAN, STRUCTURED),
                "--logging.structured.format.console=ecs",
                "--logging.level.root=error");

    assertMasked(run, "\"type\":\"java.sql.SQLException\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dlog4j2.enableThreadlocals=false",
        "-Dlog4j2.garbagefreeThreadContextMap=true",
        "-Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector"
      })
  void log4jsTemplateWithRawParameters(String mode) throws Exception {
    Files.writeString(
        folder.resolve("log4j2.xml"),
        """
        <Configuration>
          <Appenders><Console name='out'><JsonTemplateLayout><eventTemplate>
            {"message": {"$resolver": "message"},
             "raw": {"$resolver": "messageParameter"},
             "context": {"$resolver": "mdc", "flatten": true},
             "type": {"$resolver": "exception", "field": "className"},
             "trace": {"$resolver": "exception", "field": "stackTrace", "stackTrace": {"stringified": true}}}
          </eventTemplate></JsonTemplateLayout></Console></Appenders>
          <Loggers><Root level='info'><AppenderRef ref='out'/></Root></Loggers>
        </Configuration>
        """);

    Run run =
        Deployment.of("none", LOG4J + " disruptor log4j-layout-template-json")
            .with(folder)
            .running(Leaking.class)
            .run(folder, Map.of(), List.of(SCAN, STRUCTURED, mode));

    assertMasked(run, "\"raw\":[\"ann\",\"***\"]", "\"type\":\"java.sql.SQLException\"");
  }

  @Test
  void bootOnLog4jWithoutLevelLoggerSaysThatNothingIsScanned() throws Exception {
    Run run =
        Deployment.of("none", "log4j-api log4j-core log4j-slf4j2-impl levelled-spring-boot-starter")
            .withAll("spring-")
            .running(Leaking.class)
            .run(folder, Map.of(), List.of(), "--levelled.secret.scan=true");

    assertThat(run.errors()).containsOnlyOnce("no line is scanned");
  }

  private static void assertMasked(Run run, String... members) {
    assertThat(run.output())
        .as(run.errors())
        .singleElement()
        .asString()
        .doesNotContain("PLANTED")
        .contains(members)
        .contains(
            "\"message\":\"ann has password=***\"",
            "\"inMdc\":\"" + MASKED + "\"",
            "\"nested\":{\"all\":[{\"id\":7,\"card\":\"***1111\"},\"" + MASKED + "\"]}",
            "java.sql.SQLException: " + MASKED);
  }
}
