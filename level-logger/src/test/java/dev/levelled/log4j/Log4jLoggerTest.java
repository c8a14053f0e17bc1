package dev.levelled.log4j;

import static dev.levelled.log4j.Allocation.bytesPerCall;
import static dev.levelled.log4j.Recording.ROOT;
import static dev.levelled.log4j.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.log4j.internal.slf4j.Log4jLogger;
import dev.levelled.slf4j.LevelledLoggers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.async.AsyncLoggerContext;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apache.logging.log4j.message.StringFormatterMessageFactory;
import org.apache.logging.slf4j.SLF4JServiceProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LocationAwareLogger;

/** What is particular to Log4j. The contract suite has what every back end shares. */
class Log4jLoggerTest {
  private final Logger log = LoggerFactory.getLogger("shop.Checkout");
  private final Card card = new Card();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Root level='info'><AppenderRef ref='async'/></Root>",
        "<AsyncRoot level='info' includeLocation='true'><AppenderRef ref='file'/></AsyncRoot>"
      })
  void asynchronousAppendersGetTheStateAndPlaceOfTheCall(String root) throws IOException {
    String async = "<Async name='async' includeLocation='true'><AppenderRef ref='file'/></Async>";
    Recording recording =
        Recording.start(folder, pattern("%method %m"), async, "<Loggers>" + root + "</Loggers>");

    logWhileChanging(log);

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(600, "logWhileChanging Card(new, BRIEF)"));
  }

  @Test
  void asynchronousLoggersGetTheStateAndPlaceOfTheCall() throws IOException {
    LoggerContext context = new AsyncLoggerContext("async");
    String root = ROOT.replace("<Root ", "<Root includeLocation='true' ");
    Recording recording = Recording.start(context, folder, pattern("%method %m"), "", root);

    logWhileChanging(new Log4jLogger("shop", context.getLogger("shop")));
    context.stop();

    assertThat(recording.finish())
        .isEqualTo(Collections.nCopies(600, "logWhileChanging Card(new, BRIEF)"));
  }

  private void logWhileChanging(Logger logger) {
    for (int i = 0; i < 200; i++) {
      card.state = "new";
      logger.info("{}", card);
      logger.info("{}{}{}", "", card, "");
      logger.atInfo().log("{}", card);
      card.state = "changed";
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "async"})
  void jsonShowsMaskedParametersAndKeyValues(String appender) throws IOException {
    String layout =
        """
        <JsonTemplateLayout eventTemplate='{"message":{"$resolver":"message"},
          "parameters":{"$resolver":"messageParameter"},"context":{"$resolver":"mdc"}}'/>
        """;
    String async = "<Async name='async'><AppenderRef ref='file'/></Async>";
    Recording recording = Recording.start(folder, layout, async, ROOT.replace("file", appender));

    log.atInfo().addKeyValue("card", card).log("{} {}", 7, List.of(card));

    assertThat(recording.finish())
        .containsExactly(
            "{\"message\":\"7 [Card(new, BRIEF)]\","
                + "\"parameters\":[7,\"[Card(new, BRIEF)]\"],"
                + "\"context\":{\"card\":\"Card(new, BRIEF)\"}}");
  }

  @Test
  void aFilterIsAskedOnceAndMayEnableAStatement() throws IOException {
    String filters =
        """
        <Filters>
          <MarkerFilter marker='AUDIT' onMatch='ACCEPT' onMismatch='NEUTRAL'/>
          <BurstFilter level='info' rate='0.001' maxBurst='2'/>
        </Filters>
        """;
    Recording recording = Recording.start(folder, pattern("%m"), "", filters + ROOT);

    log.trace(MarkerFactory.getMarker("AUDIT"), "accepted {}", card);
    for (int i = 1; i <= 3; i++) {
      log.info("{} {}", i, card);
    }

    assertThat(recording.finish())
        .containsExactly("accepted Card(new, ALL)", "1 Card(new, BRIEF)", "2 Card(new, BRIEF)");
    assertThat(card.renderings).isEqualTo(3);
  }

  @Test
  void aLevelledExceptionIsTextOnlyWhereItHasAPlaceholder() throws IOException {
    Recording recording = Recording.start(folder, pattern("%m|%ex{short.message}"), "", ROOT);

    log.info("{}", (Object) new Declined());
    log.info("{} {}", 1, new Declined());
    log.info("{}", card, new Declined());
    log.info("{} {}", 1, card, new Declined());

    assertThat(recording.finish())
        .containsExactly(
            "Declined()|", "1 Declined()|", "Card(new, BRIEF)|no", "1 Card(new, BRIEF)|no");
  }

  private static final class Declined extends Exception implements LevelledToString {
    private static final long serialVersionUID = 1L;

    Declined() {
      super("no");
    }

    @Override
    public String toString(LevelOfDetail detail) {
      return "Declined()";
    }
  }

  @Test
  void anotherMessageFactoryGetsTheText() throws IOException {
    Recording recording = Recording.start(folder, pattern("%m"), "", ROOT);
    var formatting =
        recording.context().getLogger("printf", StringFormatterMessageFactory.INSTANCE);

    new Log4jLogger("printf", formatting).info("%s %03d", card, 7);

    assertThat(recording.finish()).containsExactly("Card(new, BRIEF) 007");
  }

  @Test
  void theStockBindingCanBeWrappedInstead() throws IOException {
    Recording recording = Recording.start(folder, pattern("%C{1} %X %m"), "", ROOT);
    SLF4JServiceProvider stock = new SLF4JServiceProvider();
    stock.initialize();
    Logger wrapped = LevelledLoggers.wrap(stock.getLoggerFactory().getLogger("shop"));

    wrapped.info("{}", card);
    wrapped.atInfo().log("{}", card);
    wrapped.atInfo().addKeyValue("card", card).log("paid");

    assertThat(recording.finish())
        .containsExactly(
            "Log4jLoggerTest {} Card(new, BRIEF)",
            "Log4jLoggerTest {} Card(new, BRIEF)",
            "Log4jLoggerTest {card=Card(new, BRIEF)} paid");
  }

  @Test
  void aContextWideFilterSeesTheKeyValuesOfAStatementBelowTheLevel() throws IOException {
    String filter =
        """
        <ThreadContextMapFilter onMatch='ACCEPT' onMismatch='NEUTRAL'>
          <KeyValuePair key='who' value='vip'/>
        </ThreadContextMapFilter>
        """;
    Recording recording = Recording.start(folder, pattern("%m %X"), "", filter + ROOT);

    for (String who : List.of("vip", "anyone")) {
      log.makeLoggingEventBuilder(Level.DEBUG)
          .addKeyValue("who", who)
          .addKeyValue("card", card)
          .log("seen");
    }

    assertThat(recording.finish()).containsExactly("seen {card=Card(new, MEDIUM), who=vip}");
    assertThat(card.renderings).isOne();
  }

  @Test
  void aContextWideFilterSeesTheExceptionOfABridgeAndOfAFluentStatement() throws IOException {
    Recording recording = Recording.start(folder, pattern("%m"), "", ROOT);
    recording
        .context()
        .addFilter(
            new AbstractFilter() {
              @Override
              public Result filter(
                  org.apache.logging.log4j.core.Logger logger,
                  org.apache.logging.log4j.Level level,
                  org.apache.logging.log4j.Marker marker,
                  Object message,
                  Throwable thrown) {
                return thrown == null ? Result.NEUTRAL : Result.DENY;
              }
            });
    Exception failure = new IllegalStateException();

    ((LocationAwareLogger) log)
        .log(null, "Bridge", LocationAwareLogger.ERROR_INT, "a", null, failure);
    log.atError().setCause(failure).log("b");
    log.atError().log("c");

    assertThat(recording.finish()).containsExactly("c");
  }

  @Test
  void aKeyValueCannotBreakTheCaller() throws IOException {
    Recording recording = Recording.start(folder, pattern("%X"), "", ROOT);
    Object endless =
        new Object() {
          @Override
          public String toString() {
            return List.of(this).toString();
          }
        };

    log.atInfo().addKeyValue(null, endless).log("kept");

    assertThat(recording.finish()).containsExactly("{null=<threw StackOverflowError>}");
  }

  @Test
  void aLoggerSurvivesSerializationAndNeedsNoWrapping() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(log);
    }

    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isSameAs(log);
    assertThat(LevelledLoggers.wrap(log)).isSameAs(log);
  }

  @Test
  @Tag("garbage-free")
  void disabledAndPlainStatementsAllocateNothing() throws IOException {
    // What Log4j allocates for any event, such as the time, is not ours to save.
    String root = "<Loggers><Root level='info'/></Loggers>";
    Recording recording = Recording.start(folder, pattern("%m"), "", root);
    Object[] many = {"a", 2, Thread.State.NEW};
    long bare = bytesPerCall(() -> log.info("bare"));

    assertThat(bytesPerCall(() -> log.debug("{} {}", card, card))).isZero();
    assertThat(bytesPerCall(() -> log.info("{}", "a"))).isLessThanOrEqualTo(bare);
    assertThat(bytesPerCall(() -> log.info("{} {}", "a", Thread.State.NEW)))
        .isLessThanOrEqualTo(bare);
    assertThat(bytesPerCall(() -> log.info("{} {} {}", many))).isLessThanOrEqualTo(bare);
    assertThat(bytesPerCall(() -> log.info("{}", card))).isGreaterThan(bare);
    assertThat(recording.finish()).isEmpty();
  }
}
