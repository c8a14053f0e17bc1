package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No part of the token key reaches a warning, an error or a listing, whatever slip is made. */
class TokenKeyTest {
  private static final List<String> KEYS =
      List.of(
          "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08",
          "n4bQgYhMfWWaL+qgxVrQFaO/TxsrC4Is0V1sFbDwCgg=",
          "marmalade.zeppelin.quixotic.harbour",
          "marmalade zeppelin quixotic harbour");

  @RegisterExtension final FakeProcess process = new FakeProcess();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "levelled.tokn.key=%s",
        "leveled.token.key=%s",
        "token.key=%s",
        "levelled.hmac=%s",
        "levelled.token.key%s",
        "levelled.token.key.%s",
        "levelled.token.key-%s",
        "LEVELLED_TOKEN_KEY_%s",
        "levelled.token.key=\n%s",
        "levelled.token.key=%.20s",
        "levelled.token key=%s",
        "export LEVELLED_TOKEN_KEY=%s",
        "\"levelled.token.key=%s\"",
        "levelled.detail.info=%s",
        "levelled.detail.info=alllevelled.token.key=%s",
        "levelled.secret.names=pinlevelled.token.key=%s",
        "levelled.secret.names=pin,\\\nlevelled.token.key %s",
        "levelled.config=alevelled.token.key=%s",
        "levelled.logger.alevelled.token.key%s=all",
        "%s=levelled.token.key"
      })
  void aSlipInAFileGetsAWarningThatLeavesOutTheKey(String line) throws IOException {
    for (String key : KEYS) {
      Path file = Files.writeString(folder.resolve("levelled.properties"), line.formatted(key));
      process.classPathFile = file.toUri().toURL();

      Tuning tuning = process.start();

      List<String> warnings = process.warnings();
      assertThat(warnings).isNotEmpty();
      assertHasNoPartOf(key, warnings + " " + tuning.describe());
    }
  }

  @Test
  void aSlipInACallGetsAnErrorThatLeavesOutTheKey() {
    Tuning tuning = process.start();
    for (String key : KEYS) {
      List<Runnable> calls =
          List.of(
              () -> tuning.set(Map.of("levelled.token.kye", key), null, Author.APPLICATION),
              () -> tuning.set(Map.of(key, "levelled.token.key"), null, Author.APPLICATION),
              () -> tuning.set(Map.of("levelled.token.key", key), null, Author.ENDPOINT),
              () -> tuning.clear("levelled.token.key=" + key, Author.APPLICATION),
              () -> tuning.settings().get(key),
              () -> Durations.parse(key));
      for (Runnable call : calls) {
        assertHasNoPartOf(key, catchIllegalArgumentException(call::run).getMessage());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"levelled.tokn.key", "levelled.token.kye", "levelled.token-key"})
  void aMisspeltNameIsStillShown(String name) {
    process.properties.put(name, KEYS.get(0));
    process.start();

    assertThat(process.warnings()).singleElement().asString().contains('"' + name + '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "'9f86d081884c7d659a2feaa0c55ad015'",
        "thirty-one-characters-is-too-fe",
        "${A_VARIABLE_THAT_NOBODY_HAS_EVER_SET}"
      })
  void aWeakKeyIsRefused(String key) {
    process.properties.put("levelled.token.key", key);

    assertThat(process.start().settings().options().tokenKey()).isNull();
    assertThat(process.warnings())
        .containsExactly(
            "Levelled: \"levelled.token.key\" in the system properties is too short, in quotes"
                + " or a placeholder. Use at least 32 characters, such as those of"
                + " \"openssl rand -hex 32\". The entry is ignored.");
  }

  private static void assertHasNoPartOf(String key, String text) {
    assertThat(text)
        .doesNotContainIgnoringCase(
            IntStream.rangeClosed(0, key.length() - 7)
                .mapToObj(start -> key.substring(start, start + 7))
                .toArray(String[]::new));
  }
}
