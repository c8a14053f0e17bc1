package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimedChangesTest {
  private static final String INFO = "levelled.detail.info";
  private static final String NAMES = "levelled.secret.names";

  @RegisterExtension final FakeProcess process = new FakeProcess();

  private Tuning tuning;

  @BeforeEach
  void startWithInfoAtMedium() {
    process.properties.put(INFO, "medium");
    tuning = process.start();
  }

  @Test
  void theSourcesValueReturnsWhenTheTimeIsUp() {
    set(INFO, "all", "15m");

    process.now += Duration.ofMinutes(15).toMillis() - 1;
    assertThat(described(INFO)).isEqualTo(INFO + "=all (the changes at run time, 1s left)");
    process.now++;
    assertThat(described(INFO)).isEqualTo(INFO + "=medium (the system properties)");
  }

  @Test
  void earlierChangesReturnInTurn() {
    set(INFO, "none", null);
    set(INFO, "brief", "1h");
    set(INFO, "all", "15m");

    assertThat(infoAfter("14m")).isEqualTo("all");
    assertThat(infoAfter("1m")).isEqualTo("brief");
    assertThat(described(INFO)).endsWith(", 45m left)");
    assertThat(infoAfter("45m")).isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource({"1h", ","})
  void theEndOfAnEarlierChangeLeavesALaterOneAlone(String duration) {
    set(INFO, "all", "15m");
    set(INFO, "none", duration);

    assertThat(infoAfter("30m")).isEqualTo("none");
  }

  @Test
  void clearingWithdrawsEveryChangeOfTheKey() {
    set(INFO, "none", null);
    set(INFO, "all", "15m");

    tuning.clear(INFO, Author.ENDPOINT);

    assertThat(infoAfter("1s")).isEqualTo("medium");
  }

  @Test
  void aReloadKeepsTheTimeLeft() {
    set(INFO, "all", "15m");
    process.properties.put(INFO, "none");
    tuning.reload();

    assertThat(infoAfter("14m")).isEqualTo("all");
    assertThat(infoAfter("1m")).isEqualTo("none");
  }

  @Test
  void theLongestDurationDoesNotOverflow() {
    tuning.set(Map.of(INFO, "all"), Duration.ofSeconds(Long.MAX_VALUE), Author.APPLICATION);

    assertThat(infoAfter("3650d")).isEqualTo("all");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1})
  void aDurationThatIsNotAboveZeroChangesNothing(long seconds) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> tuning.set(Map.of(INFO, "all"), Duration.ofSeconds(seconds), Author.APPLICATION))
        .withMessageEndingWith("Use one above zero.");
    assertThat(tuning.settings().get(INFO)).isEqualTo("medium");
  }

  @Test
  void theEndpointWithdrawsOnlyTheSecretNamesThatItAdded() {
    set(NAMES, "pin", null);
    set("levelled.token.key", "k".repeat(32), null);
    tuning.set(Map.of(NAMES, "pin"), null, Author.ENDPOINT);
    tuning.set(Map.of(NAMES, "iban"), null, Author.ENDPOINT);

    tuning.clear(NAMES, Author.ENDPOINT);
    tuning.clearAll(Author.ENDPOINT);

    assertThat(tuning.settings().get(NAMES)).isEqualTo("pin");
    assertThat(tuning.settings().get("levelled.token.key")).isEqualTo("***");
  }

  @Test
  void theEndpointCannotTurnTheApplicationsScanOff() {
    String scan = "levelled.secret.scan";
    set(scan, "true", null);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> tuning.set(Map.of(scan, " FALSE"), null, Author.ENDPOINT))
        .withMessageStartingWith("The endpoint cannot turn levelled.secret.scan off.");
    tuning.clearAll(Author.ENDPOINT);

    assertThat(tuning.settings().get(scan)).isEqualTo("true");
  }

  @Test
  void theEndpointCannotTurnTheApplicationsScanOffByRepeatingAndClearingIt() {
    String scan = "levelled.secret.scan";
    set(scan, "true", null);

    tuning.set(Map.of(scan, "true"), null, Author.ENDPOINT);
    tuning.clear(scan, Author.ENDPOINT);

    assertThat(tuning.settings().get(scan)).isEqualTo("true");
  }

  @ParameterizedTest
  @CsvSource({
    "15m, 15m",
    "' 15 M ', 15m",
    "90s, 1m30s",
    "1h30m, 1h30m",
    "2d, 48h",
    "500ms, 1s",
    "PT15M, 15m"
  })
  void durationsAreReadAndWrittenAsOperatorsWriteThem(String text, String written) {
    assertThat(Durations.format(Durations.parse(text))).isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "15", "0s", "-5m", "1.5h", "15min", "soon", "PT-1M", "P", "9999999999d"})
  void otherDurationsAreRefusedWithTheChoices(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Durations.parse(text))
        .withMessage(
            "The duration is \"%s\". Use a whole number above zero with the unit ms, s, m, h or d,"
                + " such as 15m.",
            text);
  }

  private void set(String key, String value, String duration) {
    tuning.set(
        Map.of(key, value),
        duration == null ? null : Durations.parse(duration),
        Author.APPLICATION);
  }

  private String infoAfter(String duration) {
    process.now += Durations.parse(duration).toMillis();
    return tuning.settings().get(INFO);
  }

  private String described(String key) {
    return tuning.describe().stream()
        .filter(setting -> setting.key().equals(key))
        .findAny()
        .orElseThrow()
        .toString();
  }
}
