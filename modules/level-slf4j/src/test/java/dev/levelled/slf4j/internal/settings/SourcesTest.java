package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettingsMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  private static final String KEY = "levelled.limit.brief.chars";
  private static final String NAMES = "levelled.secret.names";

  @RegisterExtension final FakeProcess process = new FakeProcess();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void eachSourceBeatsAllWeakerOnes(int strongest) throws IOException {
    process.classPathFile = write("levelled.properties", KEY + "=1").toUri().toURL();
    if (strongest >= 2) {
      process.environment.put(
          "LEVELLED_CONFIG", write("operator.properties", KEY + "=2").toString());
    }
    if (strongest >= 3) {
      process.environment.put("LEVELLED_LIMIT_BRIEF_CHARS", "3");
    }
    if (strongest >= 4) {
      process.properties.put(KEY, "4");
    }
    Tuning tuning = process.start();
    if (strongest >= 5) {
      tuning.set(Map.of(KEY, "5"), null, Author.APPLICATION);
    }

    assertThat(tuning.settings().get(KEY)).isEqualTo(Integer.toString(strongest));
    assertThat(process.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theReloadedFileStandsBetweenAFrameworksFilesAndItsOtherSources(int strongest)
      throws IOException {
    process.classPathFile = write("levelled.properties", KEY + "=1").toUri().toURL();
    process.properties.put(KEY, "999"); // Only the framework reads system properties now.
    String file = write("operator.properties", strongest >= 3 ? KEY + "=3" : "#").toString();
    Tuning tuning = process.start();

    tuning.useFramework(
        () ->
            new FrameworkSources(
                strongest >= 4 ? List.of(source(KEY, "4"), source(KEY, "0")) : List.of(),
                List.of(source(KEY, "2"), source(KEY, "0"), source("levelled.config", file))));

    assertThat(tuning.settings().get(KEY)).isEqualTo(Integer.toString(strongest));
    assertThat(process.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 1"})
  void aPlaceholderIsAMistakeUnlessBootWillResolveIt(boolean hasStarter, int warnings) {
    process.hasStarter = hasStarter;
    process.environment.put("LEVELLED_DETAIL_INFO", "${DETAIL:all}");

    assertThat(process.start().settings().get("levelled.detail.info")).isEqualTo("brief");
    assertThat(process.warnings()).hasSize(warnings);
  }

  @Test
  void everySourceAddsSecretNamesAndNoneTakesAnyAway() throws IOException {
    process.classPathFile = write("levelled.properties", NAMES + "=pin").toUri().toURL();
    String appended = NAMES + "=iban\n" + NAMES + "=cvv";
    process.environment.put("LEVELLED_CONFIG", write("operator.properties", appended).toString());
    process.environment.put("LEVELLED_SECRET_NAMES", "Authorization, pin");
    process.properties.put(NAMES, "");
    Tuning tuning = process.start();

    tuning.set(Map.of(NAMES, "cookie"), null, Author.APPLICATION);
    tuning.set(Map.of(NAMES, ""), null, Author.APPLICATION);

    assertThat(tuning.settings().get(NAMES)).isEqualTo("cookie,Authorization,pin,iban,cvv");
    assertThat(tuning.settings().options().secretNames().contains("CVV")).isTrue();
    assertThat(process.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pin,iban", " pin , iban, ", "pin;iban", "\"pin,iban\"", "['pin', 'iban']"})
  void anyUsualWayToWriteAListGivesItsNames(String list) {
    process.properties.put(NAMES, list);

    assertThat(process.start().settings().get(NAMES)).isEqualTo("pin,iban");
  }

  @Test
  void aNameMatchesHoweverItsAccentsWereSaved() {
    process.properties.put(NAMES, "nume\u0301ro");

    assertThat(process.start().settings().options().secretNames().contains("numéro")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          levelled.detail.info     | verbose    | none, brief, medium or all
          levelled.detail.info     | ''         | none, brief, medium or all
          levelled.logger.com.acme | debug      | none, brief, medium or all
          levelled.detail.tostring | full       | none, brief, medium or all
          levelled.nulls           | hide       | show or omit
          levelled.structured      | json       | true or false
          levelled.volume          | 11         | true or false
          levelled.secret.names    | *password  | whole names with commas between them, such as password,authorization
          levelled.follow          | true       | statement or logger
          levelled.limit.all.depth | 257        | a whole number from 1 to 256, without separators
          levelled.limit.all.total | 0          | a whole number from 1 to 2147483647, without separators
          levelled.limit.all.chars | 1,000      | a whole number from 0 to 2147483647, without separators
          levelled.limit.all.chars | 9999999999 | a whole number from 0 to 2147483647, without separators
          """)
  void aBadValueGetsOneWarningAndTheOthersApply(String key, String value, String choices) {
    process.properties.put(key, value);
    process.properties.put("levelled.detail.warn", "all");

    Tuning tuning = process.start();
    tuning.reload();

    assertThat(process.warnings())
        .containsExactly(
            "Levelled: \"%s\" in the system properties is \"%s\". Use %s. The entry is ignored."
                .formatted(key, value, choices));
    assertThat(tuning.settings().get(key)).isEqualTo(Settings.defaults().get(key));
    assertThat(tuning.settings().get("levelled.detail.warn")).isEqualTo("all");
  }

  @Test
  void aValueThatTurnsBadLeavesTheLastGoodOne() {
    process.properties.put("levelled.detail.info", "all");
    Tuning tuning = process.start();

    process.properties.put("levelled.detail.info", "lots");
    tuning.reload();

    assertThat(tuning.settings().get("levelled.detail.info")).isEqualTo("all");
    assertThat(process.warnings()).hasSize(1);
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
    Tuning tuning = process.start();
    useFrameworkFiles(tuning, source(key, "all"));
    useFrameworkFiles(tuning, source(key, "all"));

    assertThat(process.warnings())
        .containsExactly(
            "Levelled: Unknown key \"%s\" in application.yml. The keys are %s. The entry is ignored."
                .formatted(key, Keys.CHOICES));
  }

  @Test
  void aWarningNamesAVariableAsItIsWritten() {
    process.environment.put("LEVELLED_FOLLOW", "a\nb");
    process.start();

    assertThat(process.warnings())
        .containsExactly(
            "Levelled: \"LEVELLED_FOLLOW\" (levelled.follow) in the environment is \"a\\nb\"."
                + " Use statement or logger. The entry is ignored.");
  }

  @Test
  void keysOfOthersAndEmptyVariablesPassInSilence() {
    process.environment.putAll(
        Map.of("LEVELLED_MAPPER_FILES", "a.xml", "LEVELLED_FOLLOW", "", "PATH", "/"));
    process.properties.putAll(Map.of("levelled.mapper.compile", "false", "user.name", "ada"));

    assertThat(process.start().settings().values()).isEqualTo(Settings.defaults().values());
    assertThat(process.warnings()).isEmpty();
  }

  @Test
  void letterCaseIsReadTheSameInTurkish() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      process.environment.put("LEVELLED_DETAIL_INFO", " MEDIUM ");
      assertThat(process.start().settings().get("levelled.detail.info")).isEqualTo("medium");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFrameworkMayNameAndWithdrawTheFile() throws IOException {
    Tuning tuning = process.start();

    useFrameworkFiles(
        tuning, source("levelled.config", write("a b", KEY + "=3").toUri().toString()));
    assertThat(tuning.settings().get(KEY)).isEqualTo("3");

    useFrameworkFiles(tuning);
    assertThat(tuning.settings().get(KEY)).isEqualTo("200");
  }

  @Test
  void theBeanExistsWhileABackEndRunsAndItIsWanted() throws JMException {
    Tuning tuning = process.start();
    tuning.set(Map.of("levelled.logger.this.test", "all"), null, Author.APPLICATION);
    assertThat(beansOfThisTest()).isZero();

    tuning.backEndStarted();
    tuning.backEndStarted();
    assertThat(beansOfThisTest()).isOne();

    useFrameworkFiles(tuning, source("levelled.jmx", "false"));
    assertThat(beansOfThisTest()).isZero();

    useFrameworkFiles(tuning);
    assertThat(beansOfThisTest()).isOne();

    tuning.backEndStopped();
    assertThat(beansOfThisTest()).isZero();
  }

  /** Another test's bean may appear at any moment, so this one's is known by a setting. */
  private static int beansOfThisTest() throws JMException {
    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    int count = 0;
    for (ObjectName name : server.queryNames(new ObjectName("dev.levelled:*"), null)) {
      LevelledSettingsMXBean bean = JMX.newMXBeanProxy(server, name, LevelledSettingsMXBean.class);
      count += bean.get("levelled.logger.this.test").isEmpty() ? 0 : 1;
    }
    return count;
  }

  private static void useFrameworkFiles(Tuning tuning, Source... files) {
    tuning.useFramework(() -> new FrameworkSources(List.of(), List.of(files)));
  }

  private static Source source(String key, String value) {
    return new Source("application.yml", Map.of(key, value));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
