package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.slf4j.event.Level;

class TuningTest extends OnEveryRoute {
  @Test
  void theNarrowerSettingWins() {
    LevelledSettings.set("levelled.detail.info", "none");
    log.info("{}", order);
    LevelledSettings.set("levelled.logger.shop", "medium");
    log.info("{}", order);
    route.logger("shopping").info("{}", order);
    MDC.put(LevelledSettings.MDC_KEY, " All ");
    log.info("{}", order);
    log.atInfo().log("{}", order);
    MDC.remove(LevelledSettings.MDC_KEY);
    log.trace("{}", order);

    assertThat(messages()).containsExactly("Order()", MEDIUM, "Order()", ALL, ALL, MEDIUM);
  }

  @Test
  void followingTheLoggerEnrichesItsInfoLines() {
    LevelledSettings.set("levelled.follow", "logger");

    for (Level level : List.of(Level.INFO, Level.DEBUG, Level.TRACE)) {
      route.setRootLevel(level);
      log.info("{}", order);
    }

    assertThat(messages()).containsExactly(BRIEF, MEDIUM, ALL);
  }

  @Test
  void eachDetailHasItsOwnLimits() {
    LevelledSettings.set("levelled.limit.brief.elements", "1");

    log.info("{}", List.of(order, order));
    log.debug("{}", List.of(order, order));

    assertThat(messages())
        .containsExactly("[" + BRIEF + ", ... 1 more]", "[" + MEDIUM + ", " + MEDIUM + "]");
  }
}
