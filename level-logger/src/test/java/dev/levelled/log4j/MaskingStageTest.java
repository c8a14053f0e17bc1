package dev.levelled.log4j;

import static dev.levelled.log4j.Allocation.bytesPerCall;
import static dev.levelled.log4j.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFormatMessage;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.message.StringMapMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scan of calls to Log4j's own API. The contract suite has the calls through SLF4J. */
class MaskingStageTest {
  private static final String URL = "db?password=PLANTED1&ssl=true";
  private static final String MASKED = "db?password=***&ssl=true";

  @TempDir Path folder;
  private Recording recording;
  private Logger log;

  @BeforeEach
  void turnOn() {
    LevelledSettings.set("levelled.secret.scan", "true");
  }

  @AfterEach
  void turnOff() {
    LevelledSettings.clear();
    ThreadContext.clearAll();
  }

  @ParameterizedTest
  @EnumSource
  void everyFormOfCallIsMaskedAndKeepsItsCaller(Mode mode) throws IOException {
    start(mode, "%method %m");

    log.info(URL);
    log.info("db?password={}&ssl={}", "PLANTED1", true);
    log.info("{}", () -> URL);
    log.info(() -> URL);
    log.info(CharBuffer.wrap(URL));
    log.info((Object) URL);
    log.info((Message) new SimpleMessage(URL));
    log.printf(Level.INFO, "db?password=%s&ssl=%b", "PLANTED1", true);
    log.atInfo().withLocation().log("{}", URL);

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(9, "everyFormOfCallIsMaskedAndKeepsItsCaller " + MASKED));
  }

  @ParameterizedTest
  @EnumSource
  void aRawParameterIsMaskedThoughItsFormatShowsLittleOfIt(Mode mode) throws IOException {
    String layout =
        """
        <JsonTemplateLayout eventTemplate='{"text":{"$resolver":"message","stringified":true},
          "raw":{"$resolver":"messageParameter","stringified":true}}'/>
        """;
    recording = mode.start(folder, layout, "info");
    log = recording.context().getLogger("shop");

    log.printf(Level.INFO, "to %.2s", URL);
    log.info(new MessageFormatMessage("to {0}", "db", URL));
    log.printf(Level.INFO, "password=%s", "PLANTED1");

    assertThat(recording.finish())
        .containsExactly(
            "{\"text\":\"to db\",\"raw\":[\"" + MASKED + "\"]}",
            "{\"text\":\"to db\",\"raw\":[\"db\",\"" + MASKED + "\"]}",
            "{\"text\":\"password=***\",\"raw\":[]}");
  }

  @ParameterizedTest
  @EnumSource
  void exceptionsTheContextAndMapMessagesAreMasked(Mode mode) throws IOException {
    start(mode, "%X %K %ex{1}");
    ThreadContext.put("url", URL);

    log.catching(new IOException(URL));
    log.info(new StringMapMessage().with("password", "PLANTED 2").with("user", "ann"));

    assertThat(recording.finish())
        .filteredOn(line -> !line.isEmpty())
        .containsExactly(
            "{url=" + MASKED + "}  java.io.IOException: " + MASKED,
            "{url=" + MASKED + "} {password=***, user=ann} ");
    assertThat(ThreadContext.get("url")).isEqualTo(URL);
  }

  @ParameterizedTest
  @EnumSource
  void theContextStackIsMaskedInTheEventAlone(Mode mode) throws IOException {
    start(mode, "%x %m");
    ThreadContext.push("import");
    ThreadContext.push(URL);

    log.info("started");

    assertThat(recording.finish()).containsExactly("[import, " + MASKED + "] started");
    assertThat(ThreadContext.getImmutableStack().asList()).containsExactly("import", URL);
  }

  @ParameterizedTest
  @EnumSource
  void anArgumentIsPrintedOnceAndMayItselfLog(Mode mode) throws IOException {
    start(mode, "%m");
    AtomicInteger calls = new AtomicInteger();
    Object talkative =
        new Object() {
          @Override
          public String toString() {
            log.info("inner {}", URL);
            return "call " + calls.incrementAndGet();
          }
        };

    log.info("outer {}", talkative);
    log.info("next {}", 7);

    assertThat(recording.finish()).containsExactly("inner " + MASKED, "outer call 1", "next 7");
  }

  @Test
  @Tag("garbage-free")
  void anOrdinaryLineAllocatesNothing() throws IOException {
    Recording.start(folder, pattern("%m"), "", "<Loggers><Root level='info'/></Loggers>");
    Logger api = LogManager.getLogger("shop");
    Runnable statement = () -> api.info("user={} paid {} at {}", "ann", 2, "https://shop/cart");

    long scanned = bytesPerCall(statement);
    turnOff();

    assertThat(scanned).isLessThanOrEqualTo(bytesPerCall(statement));
  }

  private void start(Mode mode, String pattern) throws IOException {
    recording = mode.start(folder, pattern(pattern), "info");
    log = recording.context().getLogger("shop");
  }
}
