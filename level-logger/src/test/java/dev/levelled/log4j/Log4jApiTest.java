package dev.levelled.log4j;

import static dev.levelled.log4j.Allocation.bytesPerCall;
import static dev.levelled.log4j.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.message.FormattedMessage;
import org.apache.logging.log4j.message.LocalizedMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFormatMessage;
import org.apache.logging.log4j.message.MessageFormatMessageFactory;
import org.apache.logging.log4j.message.ObjectArrayMessage;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.message.StringFormattedMessage;
import org.apache.logging.log4j.message.StringFormatterMessageFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls to Log4j's own API, with no SLF4J in between. */
class Log4jApiTest {
  private static final String BRIEF = "Card(new, BRIEF)";
  private static final String MEDIUM = "Card(new, MEDIUM)";
  private static final String ALL = "Card(new, ALL)";

  private final Card card = new Card();

  @TempDir Path folder;
  private Recording recording;
  private Logger log;

  @AfterEach
  void clear() {
    LevelledSettings.clear();
  }

  @ParameterizedTest
  @EnumSource
  void theLevelPicksTheDetail(Mode mode) throws IOException {
    start(mode, "%m", "trace");

    log.fatal("{}", card);
    log.info("{}", card);
    log.debug("{}", card);
    log.trace("{}", card);
    log.log(Level.forName("NOTICE", 450), "{}", card);

    assertThat(recording.finish()).containsExactly(BRIEF, BRIEF, MEDIUM, ALL, BRIEF);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormOfCallIsLevelledAndKeepsItsCaller(Mode mode) throws IOException {
    start(mode, "%method %m", "debug");
    LoggerContext context = recording.context();

    log.debug("{}{}{}", "", card, "");
    log.debug("{}{}{}{}{}{}{}{}{}{}", "", "", "", "", "", "", "", "", "", card);
    log.debug("{}{}{}{}{}{}{}{}{}{}{}", "", "", "", "", "", "", "", "", "", "", card);
    log.debug("{}", () -> card);
    log.debug(() -> card);
    log.debug(card);
    log.atDebug().withLocation().log("{}", card);
    log.debug(new ParameterizedMessage("{}", card));
    log.debug(new FormattedMessage("%s", card));
    log.printf(Level.DEBUG, "%s", card);
    context.getLogger("printf", StringFormatterMessageFactory.INSTANCE).debug("%s", card);
    context.getLogger("braces", new MessageFormatMessageFactory()).debug("{0}", card);

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(12, "everyFormOfCallIsLevelledAndKeepsItsCaller " + MEDIUM));
    assertThat(card.renderings).isEqualTo(12);
  }

  @ParameterizedTest
  @EnumSource
  void theTextIsThatOfTheMomentOfTheCall(Mode mode) throws IOException {
    start(mode, "%m", "info");

    for (int i = 0; i < 300; i++) {
      card.state = "new";
      log.info("{}", List.of(card));
      card.state = "changed";
    }

    assertThat(recording.finish()).isEqualTo(Collections.nCopies(300, "[" + BRIEF + "]"));
  }

  @ParameterizedTest
  @EnumSource
  void theExceptionAndTheCallersArrayAreKept(Mode mode) throws IOException {
    start(mode, "%m| %ex{short.message}", "info");
    Card[] cards = {card, card};

    log.error("{}", card, new IllegalStateException("trailing"));
    log.atError().withThrowable(new IllegalStateException("given")).log("{}", card);
    log.error("{}{}", (Object[]) cards);

    assertThat(recording.finish())
        .containsExactly(BRIEF + "| trailing", BRIEF + "| given", BRIEF + BRIEF + "| ");
    assertThat(cards).containsExactly(card, card);
  }

  @ParameterizedTest
  @EnumSource
  void aDisabledStatementTouchesNothing(Mode mode) throws IOException {
    start(mode, "%m", "info");
    AtomicInteger supplied = new AtomicInteger();

    log.debug("{}", card);
    log.atDebug().log("{}", supplied::incrementAndGet);

    assertThat(recording.finish()).isEmpty();
    assertThat(card.renderings).isZero();
    assertThat(supplied).hasValue(0);
  }

  @Test
  void aMessageOfTheApplicationsOwnIsLeftAlone() throws IOException {
    start(Mode.SYNCHRONOUS, "%m", "info");
    Message own =
        new SimpleMessage("own") {
          private static final long serialVersionUID = 1L;

          @Override
          public Object[] getParameters() {
            throw new UnsupportedOperationException();
          }
        };

    log.info(own);

    assertThat(recording.finish()).containsExactly("own");
  }

  @Test
  void theSettingsApply() throws IOException {
    start(Mode.SYNCHRONOUS, "%m", "debug");

    LevelledSettings.set("levelled.follow", "logger");
    log.info("{}", card);
    LevelledSettings.set("levelled.logger.shop", "all");
    log.info("{}", card);
    ThreadContext.put("levelled.detail", "brief");
    log.info("{}", card);

    assertThat(recording.finish()).containsExactly(MEDIUM, ALL, BRIEF);
  }

  @Test
  void asynchronousLoggersFollowANewConfiguration() throws IOException {
    start(Mode.ASYNC_LOGGERS, "old %m", "info");
    String root = Recording.ROOT.replace("info", "debug");
    recording = Recording.start(recording.context(), folder, pattern("new %m"), "", root);

    log.debug("{}", card);

    assertThat(recording.context().getLoggers()).singleElement().isSameAs(log);
    assertThat(recording.finish()).containsExactly("new " + MEDIUM);
  }

  @Test
  void aMessageKeepsItsLocaleAndItsBundle() throws IOException {
    start(Mode.SYNCHRONOUS, "%m", "info");
    ResourceBundle bundle = new PropertyResourceBundle(new StringReader("paid=bezahlt: {}"));

    log.info(new StringFormattedMessage(Locale.GERMANY, "%s %,.2f", card, 1234.5));
    log.info(new FormattedMessage(Locale.GERMANY, "%s %,.2f", card, 1234.5));
    log.info(new MessageFormatMessage(Locale.GERMANY, "{0} {1,number,#,##0.00}", card, 1234.5));
    log.info(new LocalizedMessage(bundle, Locale.GERMANY, "paid", card));
    log.info(new LocalizedMessage("paid {}", card));
    log.info(new ObjectArrayMessage(card, 7));

    String german = BRIEF + " 1.234,50";
    assertThat(recording.finish())
        .containsExactly(
            german, german, german, "bezahlt: " + BRIEF, "paid " + BRIEF, "[" + BRIEF + ", 7]");
  }

  @Test
  @Tag("garbage-free")
  void aPlainStatementAllocatesNothing() throws IOException {
    Recording.start(folder, pattern("%m"), "", "<Loggers><Root level='info'/></Loggers>");
    Logger api = LogManager.getLogger("shop");
    // What Log4j allocates for any event, such as the time, is not ours to save.
    long bare = bytesPerCall(() -> api.info("bare"));

    assertThat(bytesPerCall(() -> api.info("{} {} {}", "a", 2, Thread.State.NEW)))
        .isLessThanOrEqualTo(bare);
    assertThat(bytesPerCall(() -> api.info(Thread.State.NEW))).isLessThanOrEqualTo(bare);
    assertThat(bytesPerCall(() -> api.info("{}", card))).isGreaterThan(bare);
  }

  private void start(Mode mode, String pattern, String level) throws IOException {
    recording = mode.start(folder, pattern(pattern), level);
    log = recording.context().getLogger("shop.Checkout");
  }
}
