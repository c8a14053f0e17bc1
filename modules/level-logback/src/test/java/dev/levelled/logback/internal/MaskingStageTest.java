package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.ROOT;
import static dev.levelled.logback.internal.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** What is particular to the scan on Logback. The contract suite has the rest. */
class MaskingStageTest {
  private static final String URL = "db?password=PLANTED1&ssl=true";
  private static final String JSON =
      "<encoder class='ch.qos.logback.classic.encoder.JsonEncoder'/>";

  private final Logger log = LoggerFactory.getLogger("shop");

  @TempDir Path folder;

  @BeforeEach
  void turnOn() {
    LevelledSettings.set("levelled.secret.scan", "true");
  }

  @AfterEach
  void turnOff() {
    LevelledSettings.clear();
    MDC.clear();
  }

  @Test
  void theJsonEncoderPrintsTheFormatAndMaskedArguments() throws Exception {
    Recording recording = Recording.start(folder, JSON, ROOT);

    log.info("{} has password={}", "ann", "PLANTED1", URL);

    assertThat(recording.finish().get(0).replace("\": ", "\":"))
        .contains("\"message\":\"{} has password={}\"")
        .contains("\"arguments\":[\"ann\",\"***\",\"db?password=***&ssl=true\"]");
  }

  @Test
  void anExceptionThatCannotBeCopiedKeepsItsClassName() throws Exception {
    Exception thrown = new IllegalStateException("bad", new URISyntaxException(URL, "Illegal", 3));
    for (String encoder : List.of(JSON, pattern("%m %ex"))) {
      Recording recording = Recording.start(folder, encoder, ROOT);
      log.error("failed", thrown);
      String masked = String.join("\n", recording.finish());
      LevelledSettings.set("levelled.secret.scan", "false");
      recording = Recording.start(folder, encoder, ROOT);
      log.error("failed", thrown);
      String stock = String.join("\n", recording.finish());
      turnOn();

      assertThat(masked.substring(masked.indexOf("failed")))
          .isEqualTo(stock.substring(stock.indexOf("failed")).replace("PLANTED1", "***"));
    }
  }

  @Test
  void aLineFromABridgeIsMaskedAndKeepsItsCaller() throws Exception {
    Recording recording = Recording.start(folder, pattern("%class{0} %m"), ROOT);
    java.util.logging.Logger jul = java.util.logging.Logger.getAnonymousLogger();
    jul.setUseParentHandlers(false);
    jul.addHandler(new SLF4JBridgeHandler());

    jul.info(URL);
    org.apache.commons.logging.LogFactory.getLog("shop").info(URL);
    org.apache.logging.log4j.LogManager.getLogger("shop").info("{}", URL);

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(3, "MaskingStageTest db?password=***&ssl=true"));
  }

  @Test
  void anArgumentOfAnOrdinaryLineIsPrintedOnce() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    AtomicInteger calls = new AtomicInteger();

    log.info(
        "call {}",
        new Object() {
          @Override
          public String toString() {
            return String.valueOf(calls.incrementAndGet());
          }
        });

    assertThat(recording.finish()).containsExactly("call 1");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aNumberThatRawTypesHavePutInTheMdcDoesNotFailTheCall() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    MDC.setContextMap((Map<String, String>) (Map<String, ?>) Map.of("attempt", 2));

    log.info("retrying");

    assertThat(recording.finish()).containsExactly("retrying");
  }

  @Test
  void aQuestionLogsNothingEvenWithASecretInTheMdc() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    MDC.put("url", URL);

    assertThat(log.isInfoEnabled()).isTrue();
    assertThat(log.isDebugEnabled()).isFalse();
    assertThat(recording.finish()).isEmpty();
  }
}
