package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.internal.scan.KnownValues;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanSettingsTest {
  private static final String SCAN = "levelled.secret.scan";

  @RegisterExtension final FakeProcess process = new FakeProcess();

  @Test
  void nothingIsReadOrReportedUntilTheScanIsOn() {
    process.environment.put("DB_PASSWORD", "made-up-1");
    process.environment.put("ADMIN_PASSWORD", "admin");
    Tuning tuning = process.start();
    assertThat(tuning.settings().scanner()).isNull();
    assertThat(process.warnings()).isEmpty();

    tuning.set(Map.of(SCAN, "true"), null, Author.APPLICATION);

    assertThat(mask(tuning, "admin has made-up-1")).isEqualTo("admin has ***");
    assertThat(process.warnings()).hasSize(1);
  }

  @Test
  void variablesAndPropertiesWithASecretsNameAreKnown() {
    process.environment.put("DB_PASSWORD", "made-up-1\n");
    process.properties.put("DB_PASSWORD", "made-up-2");
    process.properties.put("shop.iban", "made-up-3");
    process.properties.put("shop.name", "made-up-4");
    process.properties.put("levelled.secret.names", "iban");
    process.environment.put("LEVELLED_TOKEN_KEY", "made-up-5".repeat(4));
    Tuning tuning = start();

    assertThat(mask(tuning, "made-up-1 made-up-2 made-up-3 made-up-4 " + "made-up-5".repeat(4)))
        .isEqualTo("*** *** *** made-up-4 ***");
    assertThat(tuning.describe().toString()).doesNotContain("made-up");
  }

  @ParameterizedTest
  @CsvSource({
    "a1-b2, short",
    "postgres, ordinary",
    "Administrator, ordinary",
    "86400000, ordinary",
    "********, ordinary",
    "${DB_PASSWORD}, ordinary"
  })
  void anUnsafeValueIsSkippedWithOneWarningThatNamesItsKey(String value, String reason) {
    process.environment.put("DB_PASSWORD", value);
    Tuning tuning = start();
    tuning.reload();

    assertThat(mask(tuning, "as " + value)).isEqualTo("as " + value);
    assertThat(process.warnings())
        .containsExactly(
            "Levelled: The scan masks the value of DB_PASSWORD only after a secret's name, and not"
                + " wherever it stands, because it is too "
                + reason
                + ".");
  }

  @Test
  void aFlagOrALocationIsNoSecret(@TempDir Path folder) {
    process.environment.put("PWD", "/home/ann/shop");
    process.environment.put("APPLICATION_CREDENTIALS", folder.toString());
    process.properties.put("ssl.private-key", "classpath:key.pem");
    process.properties.put("use.token", "true");
    String line = "/home/ann/shop classpath:key.pem true " + folder;

    assertThat(mask(start(), line)).isEqualTo(line);
    assertThat(process.warnings()).isEmpty();
  }

  @Test
  void aValueIsKnownUntilEveryRegistrationIsClosed() {
    Tuning tuning = start();
    KnownValues.Registration first = tuning.knownValues().add("made-up-1");
    KnownValues.Registration second = tuning.knownValues().add("made-up-1");

    first.close();
    first.close();
    assertThat(mask(tuning, "a made-up-1")).isEqualTo("a ***");
    second.close();
    assertThat(mask(tuning, "a made-up-1")).isEqualTo("a made-up-1");
  }

  @Test
  void valuesThatOverlapLeaveNothingOfEither() {
    Tuning tuning = start();
    tuning.knownValues().add("made-up-1");
    tuning.knownValues().add("made-up-123");
    tuning.knownValues().add("up-123-more");

    assertThat(mask(tuning, "a made-up-123-more b")).isEqualTo("a *** b");
  }

  @Test
  void theSetIsBoundedAndAddedValuesCannotCrowdOutConfiguredOnes() {
    Tuning tuning = start();
    for (int i = 1000; i < 2002; i++) {
      tuning.knownValues().add("made-up-" + i);
    }
    process.properties.put("db.password", "made-up-3000");
    tuning.reload();

    assertThat(mask(tuning, "made-up-1999 made-up-2000 made-up-3000"))
        .isEqualTo("*** made-up-2000 ***");
    assertThat(process.warnings()).singleElement().asString().contains("1000 values are known");
  }

  @Test
  void aFrameworksValuesAreKnownUntilItsSourceIsClosed() {
    Tuning tuning = start();
    KnownValues.Registration source =
        tuning
            .knownValues()
            .addSource(
                wanted -> {
                  Map<String, String> all =
                      new HashMap<>(Map.of("db.password", "made-up-1", "db.user", "made-up-2"));
                  all.keySet().removeIf(wanted.negate());
                  return all;
                });

    assertThat(mask(tuning, "made-up-1 made-up-2")).isEqualTo("*** made-up-2");
    source.close();
    assertThat(mask(tuning, "made-up-1")).isEqualTo("made-up-1");
  }

  private Tuning start() {
    process.environment.put("LEVELLED_SECRET_SCAN", "true");
    return process.start();
  }

  private static String mask(Tuning tuning, String text) {
    return tuning.settings().scanner().mask(text);
  }
}
