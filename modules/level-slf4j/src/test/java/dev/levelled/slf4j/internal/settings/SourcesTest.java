package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  private static final String KEY = "levelled.limit.brief.chars";

  @RegisterExtension final Host host = new Host();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void eachSourceBeatsAllWeakerOnes(int strongest) throws IOException {
    host.classPathFile = write("levelled.properties", KEY + "=1").toUri().toURL();
    if (strongest >= 3) {
      host.environment.put("LEVELLED_CONFIG", write("operator.properties", KEY + "=3").toString());
    }
    if (strongest >= 4) {
      host.environment.put("LEVELLED_LIMIT_BRIEF_CHARS", "4");
    }
    if (strongest >= 5) {
      host.properties.put(KEY, "5");
    }
    Tuning tuning = host.start();
    if (strongest >= 7) {
      tuning.set(Map.of(KEY, "7"));
    }
    tuning.host(
        strongest >= 6 ? List.of(source(KEY, "6"), source(KEY, "0")) : List.of(),
        strongest >= 2 ? List.of(source(KEY, "2"), source(KEY, "0")) : List.of());

    assertThat(tuning.settings().get(KEY)).isEqualTo(Integer.toString(strongest));
    assertThat(host.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          levelled.detail.info     | verbose    | none, brief, medium or all
          levelled.detail.info     | ''         | none, brief, medium or all
          levelled.logger.com.acme | debug      | none, brief, medium or all
          levelled.follow          | true       | statement or logger
          levelled.limit.all.depth | 257        | a whole number from 1 to 256, without separators
          levelled.limit.all.total | 0          | a whole number from 1 to 2147483647, without separators
          levelled.limit.all.chars | 1,000      | a whole number from 0 to 2147483647, without separators
          levelled.limit.all.chars | 9999999999 | a whole number from 0 to 2147483647, without separators
          """)
  void aBadValueGetsOneWarningAndTheOthersApply(String key, String value, String choices) {
    host.properties.put(key, value);
    host.properties.put("levelled.detail.warn", "all");

    Tuning tuning = host.start();
    tuning.reload();

    assertThat(host.warnings())
        .containsExactly(
            "Levelled: \"%s\" in the system properties is \"%s\". Use %s. The entry is ignored."
                .formatted(key, value, choices));
    assertThat(tuning.settings().get(key)).isEqualTo(Settings.DEFAULTS.get(key));
    assertThat(tuning.settings().get("levelled.detail.warn")).isEqualTo("all");
  }

  @Test
  void aValueThatTurnsBadLeavesTheLastGoodOne() {
    host.properties.put("levelled.detail.info", "all");
    Tuning tuning = host.start();
    tuning.host(List.of(), List.of(source("levelled.detail.warn", "all")));

    host.properties.put("levelled.detail.info", "lots");
    tuning.reload();
    tuning.host(List.of(), List.of(source("levelled.detail.warn", "lots")));

    assertThat(tuning.settings().values())
        .containsEntry("levelled.detail.info", "all")
        .containsEntry("levelled.detail.warn", "all");
    assertThat(host.warnings()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "levelled.detail",
        "levelled.detail.fatal",
        "levelled.logger.",
        "levelled.logger.com.*"
      })
  void anUnknownKeyGetsOneWarning(String key) {
    Tuning tuning = host.start();
    tuning.host(List.of(), List.of(source(key, "all")));
    tuning.host(List.of(), List.of(source(key, "all")));

    assertThat(host.warnings())
        .containsExactly(
            "Levelled: Unknown key \"%s\" in application.yml. The keys are %s. The entry is ignored."
                .formatted(key, Keys.CHOICES));
  }

  @Test
  void aWarningNamesAVariableAsItIsWritten() {
    host.environment.put("LEVELLED_FOLLOW", "a\nb");
    host.start();

    assertThat(host.warnings())
        .containsExactly(
            "Levelled: \"LEVELLED_FOLLOW\" (levelled.follow) in the environment is \"a\\nb\"."
                + " Use statement or logger. The entry is ignored.");
  }

  @Test
  void keysOfOthersAndEmptyVariablesPassInSilence() {
    host.environment.putAll(
        Map.of("LEVELLED_MAPPER_FILES", "a.xml", "LEVELLED_FOLLOW", "", "PATH", "/"));
    host.properties.putAll(Map.of("levelled.mapper.compile", "false", "user.name", "ada"));

    assertThat(host.start().settings().values()).isEqualTo(Settings.DEFAULTS.values());
    assertThat(host.warnings()).isEmpty();
  }

  @Test
  void letterCaseIsReadTheSameInTurkish() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      host.environment.put("LEVELLED_DETAIL_INFO", " MEDIUM ");
      assertThat(host.start().settings().get("levelled.detail.info")).isEqualTo("medium");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aHostMayNameAndWithdrawTheFile() throws IOException {
    Tuning tuning = host.start();

    tuning.host(
        List.of(), List.of(source("levelled.config", write("a b", KEY + "=3").toUri().toString())));
    assertThat(tuning.settings().get(KEY)).isEqualTo("3");

    tuning.host(List.of(), List.of());
    assertThat(tuning.settings().get(KEY)).isEqualTo("200");
  }

  @Test
  void theBeanExistsWhileABackEndRunsAndItIsWanted() {
    int others = beans();
    Tuning tuning = host.start();
    assertThat(beans()).isEqualTo(others);

    tuning.backEndStarted();
    tuning.backEndStarted();
    assertThat(beans()).isEqualTo(others + 1);

    tuning.host(List.of(), List.of(source("levelled.jmx", "false")));
    assertThat(beans()).isEqualTo(others);

    tuning.host(List.of(), List.of());
    assertThat(beans()).isEqualTo(others + 1);

    tuning.backEndStopped();
    assertThat(beans()).isEqualTo(others);
  }

  private static int beans() {
    return ManagementFactory.getPlatformMBeanServer().getMBeanCount();
  }

  private static Source source(String key, String value) {
    return new Source("application.yml", Map.of(key, value));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
