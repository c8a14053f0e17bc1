package dev.levelled.slf4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the key {@code levelled.secret.scan} changes before any back end sees a statement. */
class ScanTest {
  record Login(String token) {}

  @AfterEach
  void clear() {
    LevelledSettings.clear();
  }

  @Test
  void aMapsKeyCountsByItsLastWordsOnlyWhileTheScanIsOn() {
    LevelledSettings.set("levelled.secret.names", "iban");
    Object settings = List.of(Map.of("DB_PASSWORD", "a, b=c}"), Map.of("shop.iban", 1));
    assertThat(Arguments.isLevelled(settings)).isFalse();

    LevelledSettings.set("levelled.secret.scan", "true");
    assertThat(Arguments.isLevelled(settings)).isTrue();
    assertThat(asArgument(settings)).isEqualTo("[{DB_PASSWORD=***}, {shop.iban=***}]");
  }

  @Test
  void flagsCountsAndMembersAreLeftToTheBackEnd() {
    LevelledSettings.set("levelled.secret.scan", "true");

    assertThat(Arguments.isLevelled(Map.of("hasPassword", true, "maxTokens", 9, "tokens", 512)))
        .isFalse();
    assertThat(Arguments.isLevelled(new Login("made-up"))).isFalse();
  }

  @Test
  void aMapIsNotCutBecauseTheScanMasksAnEntry() {
    LevelledSettings.set("levelled.secret.scan", "true");
    Map<String, String> settings = new LinkedHashMap<>();
    for (int i = 0; i < 40; i++) {
      settings.put("key" + i, "x".repeat(300));
    }
    settings.put("db.password", "made-up");

    assertThat(asArgument(settings)).isEqualTo(settings.toString().replace("made-up", "***"));
    assertThat(Levelled.toString(settings, LevelOfDetail.BRIEF)).doesNotContain("key39");
  }

  @Test
  void anAddedSecretIsMaskedUntilItIsClosed() throws Exception {
    AutoCloseable known = KnownSecrets.add("made-up-1");
    LevelledSettings.set("levelled.secret.scan", "true");
    assertThat(Tuning.shared().settings().scanner().mask("as made-up-1")).isEqualTo("as ***");

    known.close();
    assertThat(Tuning.shared().settings().scanner().finds("as made-up-1")).isFalse();
  }

  private static String asArgument(Object value) {
    return Tuning.shared().settings().style(LevelOfDetail.BRIEF).apply(value);
  }
}
