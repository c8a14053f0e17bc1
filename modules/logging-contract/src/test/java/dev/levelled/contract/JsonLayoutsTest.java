package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.contract.Deployment.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the snippets of the manual's page on JSON logs, each with the real library. */
class JsonLayoutsTest {
  private static final String STRUCTURED = "-Dlevelled.structured=true";
  private static final String TEXT = "Payment(id=7, card=***1111)";
  private static final String BRIEF = "{\"id\":7,\"card\":\"***1111\"}";
  private static final String MEDIUM = "{\"id\":7,\"card\":\"***1111\",\"status\":\"PAID\"}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({LOGBACK + ",%kvp{NONE}", LOG4J + ",payment=%X{payment}"})
  void bootNestsInEcsAndLogstashAndElsewherePrintsTheText(String jars, String pattern)
      throws Exception {
    Files.writeString(folder.resolve("application-ecs.properties"), snippet("console=ecs"));
    Files.writeString(folder.resolve("application-gelf.properties"), snippet("console=gelf"));
    String format = "--logging.structured.format.console=";

    Run run =
        Deployment.of("none", jars + " levelled-spring-boot-starter")
            .withAll("spring-")
            .with(folder)
            .running(JsonShop.OnBoot.class)
            .run(
                folder,
                Map.of("LOGGING_PATTERN_CONSOLE", pattern + "%n"),
                List.of(),
                "--spring.profiles.active=ecs",
                "--spring.profiles.active=ecs " + format + "logstash",
                "--spring.profiles.active=gelf",
                "--levelled.structured=true",
                format + "ecs");

    assertThat(run.errors()).isEmpty();
    List<String> lines = run.output();
    assertThat(lines).hasSize(20).noneMatch(line -> line.contains(Payment.PAID.card()));
    assertNested(lines.subList(0, 4));
    assertThat(lines.get(0)).contains("\"ecs\":");
    assertNested(lines.subList(4, 8));
    assertThat(lines.get(4)).contains("\"@version\":");
    assertThat(lines.get(8)).contains(membersOf(snippet("short_message")));
    assertThat(lines.get(10)).contains("\"_list\":\"[" + TEXT + "]\"");
    assertThat(lines.get(12)).isEqualTo("payment=" + TEXT);
    assertThat(lines.get(16)).contains("\"payment\":\"" + TEXT + "\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dlog4j2.enableThreadlocals=false",
        "-Dlog4j2.garbagefreeThreadContextMap=true",
        "-Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector"
      })
  void log4jsTemplateNestsUnlessItStringifies(String mode) throws Exception {
    String bundled = "<JsonTemplateLayout eventTemplateUri='classpath:%s.json'/>";
    Files.writeString(
        folder.resolve("log4j2.xml"),
        """
        <Configuration>
          <Appenders>
            <Console name='own'>%s</Console>
            <File name='logstash' fileName='${sys:folder}/logstash'>%s</File>
            <File name='ecs' fileName='${sys:folder}/ecs'>%s</File>
            <File name='gelf' fileName='${sys:folder}/gelf'>%s</File>
            <Async name='async'><AppenderRef ref='logstash'/></Async>
          </Appenders>
          <Loggers>
            <Root level='debug'>
              <Property name='region'>north</Property>
              <AppenderRef ref='own'/><AppenderRef ref='async'/>
              <AppenderRef ref='ecs'/><AppenderRef ref='gelf'/>
            </Root>
          </Loggers>
        </Configuration>
        """
            .formatted(
                snippet("<JsonTemplateLayout>"),
                bundled.formatted("LogstashJsonEventLayoutV1"),
                bundled.formatted("EcsLayout"),
                bundled.formatted("GelfLayout")));

    Run run =
        Deployment.of("none", LOG4J + " disruptor log4j-layout-template-json")
            .with(folder)
            .running(JsonShop.class)
            .run(folder, Map.of(), List.of(STRUCTURED, mode, "-Dfolder=" + folder));

    assertThat(run.errors()).isEmpty();
    assertNested(run.output());
    assertThat(run.output().get(0))
        .contains(membersOf(snippet("{\"message\":\"paid\",")))
        .contains("\"region\":\"north\"");
    assertNested(Files.readAllLines(folder.resolve("logstash")));
    assertThat(folder.resolve("ecs")).content().contains("\"payment\":\"" + TEXT + "\"");
    assertThat(folder.resolve("gelf")).content().contains("\"_payment\":\"" + TEXT + "\"");
  }

  @Test
  void openTelemetryGetsStrings() throws Exception {
    Files.writeString(
        folder.resolve("logback.xml"),
        "<configuration>%s<root level='info'><appender-ref ref='otel'/></root></configuration>"
            .formatted(snippet("OpenTelemetryAppender")));

    Run run =
        Deployment.of("none", LOGBACK)
            .withAll("opentelemetry-")
            .with(folder)
            .running(JsonShop.OnOpenTelemetry.class)
            .run(folder, Map.of(), List.of(STRUCTURED));

    assertThat(run.errors()).isEmpty();
    assertThat(run.output())
        .startsWith("{payment=" + TEXT + "}", "{list=[{id=7, card=***1111}]}")
        .hasSize(3);
  }

  private static void assertNested(List<String> lines) {
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0)).contains("\"payment\":" + BRIEF);
    assertThat(lines.get(1)).contains("\"payment\":" + MEDIUM);
    assertThat(lines.get(2)).contains("\"list\":[" + BRIEF + "]");
    assertThat(lines.get(3)).contains("odd keys", BRIEF);
  }

  /** The two members of a line in the manual; a real line has others between them. */
  private static String[] membersOf(String line) {
    return line.strip().replaceAll("^\\{|}$", "").split(",", 2);
  }

  /** The first block of code in the manual that holds {@code text}. */
  private static String snippet(String text) throws IOException {
    return Pattern.compile("(?ms)^```\\w+\n(.*?)^```")
        .matcher(Files.readString(Path.of("../../docs/json-logs.md")))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }
}
