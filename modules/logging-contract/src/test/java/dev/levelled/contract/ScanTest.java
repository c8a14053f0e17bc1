package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.io.IOException;
import java.nio.CharBuffer;
import java.sql.SQLException;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.MDC;

/** What the masking stage of every route does with {@code levelled.secret.scan}. */
class ScanTest extends OnEveryRoute {
  private static final String URL = "db?password=PLANTED1&ssl=true";
  private static final String MASKED = "db?password=***&ssl=true";

  @BeforeEach
  void turnOn() {
    LevelledSettings.set("levelled.secret.scan", "true");
  }

  /** Starting a route replaces the back end's configuration, which the stage must survive. */
  @ParameterizedTest
  @EnumSource
  void everyFormOfCallIsScannedWhenItIsFinished(Route.Mode mode) {
    route.start(mode, events::add);

    log.info(URL);
    log.info("{}", URL);
    log.info("db?{}={}&ssl=true", "password", "PLANTED1");
    log.info("{}?password={}&ssl={}", "db", CharBuffer.wrap("PLANTED1"), true);
    log.atInfo().log(URL);
    log.atInfo().addArgument(() -> "PLANTED1").log("db?password={}&ssl=true");
    route.stop();

    assertThat(messages()).isEqualTo(Collections.nCopies(6, MASKED));
    assertThat(events.toString()).doesNotContain("PLANTED");
  }

  @Test
  void aMaskedStatementKeepsItsDetailAndItsCaller() {
    log.debug("{} at {}", order, URL);
    log.info(URL);
    log.info("{}", "ordinary");
    log.atInfo().log(URL);

    assertThat(messages()).containsExactly(MEDIUM + " at " + MASKED, MASKED, "ordinary", MASKED);
    assertThat(events)
        .extracting(event -> event.caller().getMethodName())
        .containsOnly("aMaskedStatementKeepsItsDetailAndItsCaller");
  }

  @Test
  void anExceptionIsCopiedWithItsClassesAndFrames() {
    Exception thrown = new IllegalStateException("no connection", new SQLException(URL));
    thrown.addSuppressed(new IOException(URL));

    log.error("failed", thrown);
    log.error(null, thrown);
    log.error("failed {}", 7, thrown);
    log.atError().setCause(thrown).log("failed {}", 7);

    assertThat(events)
        .hasSize(4)
        .extracting(Event::thrown)
        .allSatisfy(
            copy -> {
              assertThat(copy).isExactlyInstanceOf(IllegalStateException.class);
              assertThat(copy.getStackTrace()).isEqualTo(thrown.getStackTrace());
              assertThat(copy.getCause()).hasToString("java.sql.SQLException: " + MASKED);
              assertThat(copy.getSuppressed()[0]).hasToString("java.io.IOException: " + MASKED);
            });
    assertThat(thrown.getCause()).hasMessage(URL);
  }

  @ParameterizedTest
  @EnumSource
  void keyValuesAndTheMdcAreMaskedInTheEventAlone(Route.Mode mode) {
    route.start(mode, events::add);
    MDC.put("url", URL);
    MDC.put("db.password", "PLANTED 2");

    log.atInfo().addKeyValue("target", URL).addKeyValue("password", 1234567).log("fluent");
    log.info("plain");
    log.info(null);
    route.stop();

    assertThat(events).hasSize(3);
    // reload4j gives a fluent statement neither its key-values nor the MDC.
    assertThat(events.subList(route instanceof Reload4jRoute ? 1 : 0, 3))
        .allSatisfy(
            event ->
                assertThat(event.mdc())
                    .containsEntry("url", MASKED)
                    .containsEntry("db.password", "***"));
    if (events.get(0).keyValues() != null) {
      assertThat(events.get(0).keyValues())
          .containsEntry("target", MASKED)
          .containsEntry("password", "***");
    }
    assertThat(MDC.get("url")).isEqualTo(URL);
  }

  @Test
  void anOrdinaryStatementArrivesAsItWasMade() {
    Exception thrown = new IOException("disk full");

    log.info("{} of {}", 7, "ann", thrown);

    assertThat(messages()).containsExactly("7 of ann");
    assertThat(events.get(0).thrown()).isSameAs(thrown);
  }

  @Test
  void aDisabledStatementIsNotRead() {
    route.setRootLevel(org.slf4j.event.Level.INFO);
    StringBuilder calls = new StringBuilder();
    Object argument =
        new Object() {
          @Override
          public String toString() {
            return calls.append("called").toString();
          }
        };

    log.debug("password={}", argument);
    log.debug(URL);

    assertThat(calls).isEmpty();
    assertThat(events).isEmpty();
  }

  @Test
  void theScanEndsWhenItIsTurnedOff() {
    LevelledSettings.set("levelled.secret.scan", "false");

    log.info(URL);

    assertThat(messages()).containsExactly(URL);
  }
}
