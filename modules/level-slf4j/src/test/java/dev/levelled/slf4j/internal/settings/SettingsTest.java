package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.event.Level;

class SettingsTest {
  @RegisterExtension final Host host = new Host();

  @ParameterizedTest
  @CsvSource({
    "com.acme,ALL",
    "com.acme.Cart,ALL",
    "com.acmeish.Cart,BRIEF",
    "com,BRIEF",
    "com.acme.Billing,NONE",
    "com.acme.Billing$Job,NONE",
    "com.acme.BillingJob,ALL",
    "org.my_shop.Till,MEDIUM",
    "org.my.shop.Till,MEDIUM",
    "'',BRIEF"
  })
  void theNearestNamedAncestorFixesTheDetail(String logger, LevelOfDetail expected) {
    host.properties.put("levelled.logger.com.acme", "all");
    host.properties.put("levelled.logger.com.acme.Billing", "none");
    host.environment.put("LEVELLED_LOGGER_ORG_MY_SHOP", "medium");

    assertThat(host.start().settings().style(logger, Level.INFO, Level.INFO, null).detail())
        .isEqualTo(expected);
  }

  @Test
  void rootIsEveryLoggersAncestor() {
    host.properties.putAll(Map.of("levelled.logger.ROOT", "none", "levelled.logger.a", "all"));
    Settings settings = host.start().settings();

    assertThat(settings.style("b", Level.TRACE, Level.TRACE, null).detail())
        .isEqualTo(LevelOfDetail.NONE);
    assertThat(settings.style("a", Level.INFO, Level.INFO, null).detail())
        .isEqualTo(LevelOfDetail.ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "statement,INFO,TRACE,BRIEF",
    "logger,INFO,TRACE,ALL",
    "logger,ERROR,DEBUG,MEDIUM",
    "logger,DEBUG,INFO,MEDIUM"
  })
  void followingTheLoggerOnlyEverAddsDetail(
      String follow, Level level, Level enabled, LevelOfDetail expected) {
    host.properties.put("levelled.follow", follow);

    assertThat(host.start().settings().style("a", level, enabled, null).detail())
        .isEqualTo(expected);
  }

  @Test
  void badMdcValuesAreIgnoredAndCannotFloodStandardError() {
    Settings settings = host.start().settings();
    for (String value : new String[] {"", "lots", "lots"}) {
      assertThat(settings.style("a", Level.INFO, Level.INFO, value).detail())
          .isEqualTo(LevelOfDetail.BRIEF);
    }
    assertThat(host.warnings())
        .containsExactly(
            "Levelled: \"levelled.detail\" in the MDC is \"lots\". Use none, brief, medium or all."
                + " The entry is ignored.");

    for (int i = 0; i < 100; i++) {
      var unused = settings.style("a", Level.INFO, Level.INFO, i + "x".repeat(1_000));
    }
    assertThat(host.warnings()).hasSize(9).allMatch(line -> line.length() < 250);
  }
}
