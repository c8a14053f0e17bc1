package dev.levelled.slf4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.slf4j.event.EventRecordingLogger;
import org.slf4j.event.Level;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;
import org.slf4j.spi.LocationAwareLogger;

/** Wrapping a logger that is not location-aware. The contract suite wraps one that is. */
class WrappedLoggerTest {
  private static final class Card implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return detail.name();
    }
  }

  private final Queue<SubstituteLoggingEvent> events = new ArrayDeque<>();
  private final Logger log =
      LevelledLoggers.wrap(
          new EventRecordingLogger(new SubstituteLogger("shop", events, false), events));

  @ParameterizedTest
  @CsvSource({"ERROR,BRIEF", "WARN,BRIEF", "INFO,BRIEF", "DEBUG,MEDIUM", "TRACE,ALL"})
  void everyPartOfAStatementArrives(Level level, String text) {
    Marker marker = MarkerFactory.getMarker("AUDIT");
    Exception failure = new Exception();
    List<Integer> plain = List.of(1);
    LocationAwareLogger aware = (LocationAwareLogger) log;

    aware.log(marker, "Wrapper", level.toInt(), "{} {}", new Object[] {new Card(), plain}, failure);
    aware.log(marker, "Wrapper", level.toInt(), "text", null, failure);

    assertThat(events)
        .allSatisfy(
            event -> {
              assertThat(event.getLevel()).isEqualTo(level);
              assertThat(event.getMarkers()).containsExactly(marker);
              assertThat(event.getThrowable()).isSameAs(failure);
            })
        .extracting(SubstituteLoggingEvent::getMessage)
        .containsExactly("{} {}", "text");
    assertThat(events.element().getArgumentArray()).containsExactly(text, plain);
  }

  @Test
  void aFluentStatementReachesTheBackEndsOwnBuilder() {
    Exception failure = new Exception();

    log.atDebug()
        .addMarker(MarkerFactory.getMarker("AUDIT"))
        .addKeyValue("card", new Card())
        .setCause(failure)
        .log("{}", new Card());

    assertThat(events.element().getMessage()).isEqualTo("AUDIT card=MEDIUM {}");
    assertThat(events.element().getArgumentArray()).containsExactly("MEDIUM");
    assertThat(events.element().getThrowable()).isSameAs(failure);
  }

  @Test
  void theScanMasksKeyValuesAndRawArguments() {
    LevelledSettings.set("levelled.secret.scan", "true");
    try {
      log.atInfo().addKeyValue("url", "db?password=PLANTED1").log("{} password={}", 7, "PLANTED1");
    } finally {
      LevelledSettings.clear();
    }

    assertThat(events.element().getMessage()).isEqualTo("url=db?password=*** {} password={}");
    assertThat(events.element().getArgumentArray()).containsExactly(7, "***");
  }

  @Test
  void wrappingTwiceChangesNothing() {
    assertThat(LevelledLoggers.wrap(log)).isSameAs(log);
    assertThat(log.getName()).isEqualTo("shop");
  }

  @Test
  void nullIsRefused() {
    assertThatNullPointerException()
        .isThrownBy(() -> LevelledLoggers.wrap(null))
        .withMessage("logger");
  }
}
