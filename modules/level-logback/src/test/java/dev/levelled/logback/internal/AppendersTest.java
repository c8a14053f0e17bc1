package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.CONTEXT;
import static dev.levelled.logback.internal.Recording.ROOT;
import static dev.levelled.logback.internal.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.spi.LocationAwareLogger;

/** What is particular to Logback's output. The contract suite has what every back end shares. */
class AppendersTest {
  private final Logger log = LoggerFactory.getLogger("shop.Checkout");
  private final Card card = new Card();

  @TempDir Path folder;

  @Test
  void anAsynchronousAppenderGetsTheStateAndPlaceOfTheCall() throws Exception {
    String async =
        """
        <appender name='async' class='ch.qos.logback.classic.AsyncAppender'>
          <discardingThreshold>0</discardingThreshold><maxFlushTime>0</maxFlushTime>
          <includeCallerData>true</includeCallerData><appender-ref ref='file'/>
        </appender>
        <root level='info'><appender-ref ref='async'/></root>
        """;
    Recording recording = Recording.start(folder, pattern("%class{0} %m%kvp{NONE}"), async);

    for (int i = 0; i < 200; i++) {
      card.state = "new";
      log.info("c={}", card);
      log.atInfo().addKeyValue("c", card).log("");
      card.state = "changed";
    }

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(400, "AppendersTest c=Card(new, BRIEF)"));
  }

  @Test
  void anAppenderOnAnotherThreadFindsNoFalseCaller() throws Exception {
    String async =
        """
        <appender name='async' class='ch.qos.logback.classic.AsyncAppender'><appender-ref ref='file'/></appender>
        <root level='info'><appender-ref ref='async'/></root>
        """;
    Recording recording = Recording.start(folder, pattern("%class %m"), async);

    log.info("{}", "plain");
    log.info("{}", card);

    assertThat(recording.finish()).containsExactly("? plain", "? Card(new, BRIEF)");
  }

  @Test
  void aLoggerThatIsNotAdditiveLogsOnce() throws Exception {
    String own = "<logger name='shop' additivity='false'><appender-ref ref='file'/></logger>";
    Recording recording = Recording.start(folder, pattern("%m"), own + ROOT);

    log.info("{}", card);

    assertThat(recording.finish()).containsExactly("Card(new, BRIEF)");
  }

  @Test
  void aFormatMeansWhatItMeansToSlf4j() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    List<String> formats =
        List.of("{}", "a{}b", "{} {}", "{} \\{}", "\\{} {}", "\\\\{}", "{{}}", "none", "");

    formats.forEach(format -> log.info(format, card));

    assertThat(recording.finish())
        .isEqualTo(
            formats.stream()
                .map(format -> MessageFormatter.format(format, "Card(new, BRIEF)").getMessage())
                .toList());
  }

  @Test
  void aKeyValueWhoseTextFailsBecomesAMarker() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m %kvp{NONE}"), ROOT);
    Object endless =
        new Object() {
          @Override
          public String toString() {
            return List.of(this).toString();
          }
        };

    log.atInfo().addKeyValue("endless", endless).log("kept");

    assertThat(recording.finish()).containsExactly("kept endless=<threw StackOverflowError>");
  }

  @Test
  void jsonKeepsTheFormatAndShowsMaskedArgumentsAndKeyValues() throws Exception {
    String json = "<encoder class='ch.qos.logback.classic.encoder.JsonEncoder'/>";
    Recording recording = Recording.start(folder, json, ROOT);
    Marker audit = MarkerFactory.getMarker("AUDIT");

    log.info(audit, "{} {}", "a", List.of(card));
    log.atInfo()
        .addMarker(audit)
        .addMarker(MarkerFactory.getMarker("B"))
        .addKeyValue("card", card)
        .log("{} {}", "a", List.of(card));

    assertThat(recording.finish())
        .allSatisfy(
            line ->
                assertThat(line.replace("\": ", "\":"))
                    .contains(
                        "\"message\":\"{} {}\"",
                        "\"arguments\":[\"a\",\"[Card(new, BRIEF)]\"]",
                        "AUDIT")
                    .doesNotContain("LEAK"))
        .hasSize(2)
        .last()
        .asString()
        .contains("{\"card\":\"Card(new, BRIEF)\"}", "[\"AUDIT\",\"B\"]");
  }

  @Test
  void callerDataIsWhatLogbackGivesAPlainStatement() throws Exception {
    Recording recording =
        Recording.start(folder, pattern("%replace(%caller{3}){'\\s+', ' '}"), ROOT);
    CONTEXT.getFrameworkPackages().add(Framework.class.getName());

    for (Object argument : List.of("plain", card)) {
      log.info("{}", argument);
      log.atInfo().log("{}", argument);
      Framework.info(log, argument);
      new Wrapper(log).info(argument);
    }
    CONTEXT.getFrameworkPackages().clear();

    List<String> lines = recording.finish();
    assertThat(lines)
        .hasSize(8)
        .allMatch(line -> line.startsWith("Caller+0 at " + getClass().getName() + "."));
    assertThat(lines.subList(4, 8)).isEqualTo(lines.subList(0, 4));
  }

  private static final class Framework {
    static void info(Logger log, Object argument) {
      log.info("{}", argument);
    }
  }

  private abstract static class WrapperBase {
    void info(Object argument) {
      write(argument);
    }

    abstract void write(Object argument);
  }

  private static final class Wrapper extends WrapperBase {
    private final LocationAwareLogger log;

    Wrapper(Logger log) {
      this.log = (LocationAwareLogger) log;
    }

    @Override
    void write(Object argument) {
      log.log(
          null,
          WrapperBase.class.getName(),
          LocationAwareLogger.INFO_INT,
          "{}",
          new Object[] {argument},
          null);
    }
  }

  /** A known limit: a bridge makes the text before Logback is called. */
  @Test
  void bridgedCallsAreNotLevelled() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    java.util.logging.Logger jul = java.util.logging.Logger.getLogger("jul");
    jul.setUseParentHandlers(false);
    jul.addHandler(new SLF4JBridgeHandler());

    jul.log(java.util.logging.Level.INFO, "{0}", card);
    org.apache.commons.logging.LogFactory.getLog("jcl").info(card);
    org.apache.logging.log4j.LogManager.getLogger("log4j").info("{}", card);

    assertThat(recording.finish()).containsExactly("LEAK", "LEAK", "LEAK");
  }
}
