package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.RenderingOptions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.event.Level;

class SettingsTest {
  @RegisterExtension final FakeProcess process = new FakeProcess();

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
    process.properties.put("levelled.logger.com.acme", "all");
    process.properties.put("levelled.logger.com.acme.Billing", "none");
    process.environment.put("LEVELLED_LOGGER_ORG_MY_SHOP", "medium");

    assertThat(process.start().settings().style(logger, Level.INFO, Level.INFO, null).detail())
        .isEqualTo(expected);
  }

  @Test
  void rootIsEveryLoggersAncestor() {
    process.properties.putAll(Map.of("levelled.logger.ROOT", "none", "levelled.logger.a", "all"));
    Settings settings = process.start().settings();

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
    process.properties.put("levelled.follow", follow);

    assertThat(process.start().settings().style("a", level, enabled, null).detail())
        .isEqualTo(expected);
  }

  @Test
  void theKeysReachTheRenderingOptionsAndTheStyle() {
    Settings before = process.start().settings();
    process.environment.putAll(
        Map.of(
            "LEVELLED_DETAIL_TOSTRING", "all",
            "LEVELLED_NULLS", "omit",
            "LEVELLED_STRUCTURED", "true",
            "LEVELLED_TOKEN_KEY", "k".repeat(32)));
    Settings after = process.start().settings();

    assertThat(before.options()).isEqualTo(RenderingOptions.DEFAULTS);
    assertThat(before.style("a", Level.INFO, Level.INFO, null).isStructured()).isFalse();
    assertThat(after.options().toStringDetail()).isEqualTo(LevelOfDetail.ALL);
    assertThat(after.options().omitNulls()).isTrue();
    assertThat(after.options().tokenKey()).isNotNull();
    assertThat(after.style("a", Level.INFO, Level.INFO, null).isStructured()).isTrue();
  }

  @Test
  void badMdcValuesAreIgnoredAndCannotFloodStandardError() {
    Settings settings = process.start().settings();
    for (String value : new String[] {"", "lots", "lots"}) {
      assertThat(settings.style("a", Level.INFO, Level.INFO, value).detail())
          .isEqualTo(LevelOfDetail.BRIEF);
    }
    assertThat(process.warnings())
        .containsExactly(
            "Levelled: \"levelled.detail\" in the MDC is \"lots\". Use none, brief, medium or all."
                + " The entry is ignored.");

    for (int i = 0; i < 100; i++) {
      var unused = settings.style("a", Level.INFO, Level.INFO, i + "x".repeat(1_000));
    }
    assertThat(process.warnings()).hasSize(9).allMatch(line -> line.length() < 250);
  }
}
