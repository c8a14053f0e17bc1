package dev.levelled.boot;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static dev.levelled.LevelOfDetail.NONE;
import static dev.levelled.boot.Logged.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.slf4j.LevelledSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.PropertySource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class SettingsTest {
  private static final String YAML =
      "--spring.config.location=classpath:dev/levelled/boot/shop.yml";
  private static final String VARIABLES =
      StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

  private final SpringApplication application = new SpringApplication(Shop.class);
  private final List<ConfigurableApplicationContext> contexts = new ArrayList<>();

  @ImportAutoConfiguration(LevelledLoggingAutoConfiguration.class)
  static class Shop {}

  @PropertySource("classpath:dev/levelled/boot/late.properties")
  static class LateSource {}

  @AfterEach
  void leavesTheDefaultsBehind() {
    contexts.forEach(ConfigurableApplicationContext::close);
    System.clearProperty("levelled.detail.info");
    LevelledSettings.clear();
    LevelledSettings.reload();

    assertThat(detailOf("shop")).isEqualTo(BRIEF);
  }

  @Test
  void yamlSetsDetailsLoggersAndLimits() {
    start(YAML);

    assertThat(detailOf("shop")).isEqualTo(MEDIUM);
    assertThat(detailOf("shop.AuditTrail")).isEqualTo(ALL);
    assertThat(detailOf("shop.Cart$Line")).isEqualTo(NONE);
    assertThat(Levelled.toString(List.of(1, 2, 3, 4, 5), ALL)).isEqualTo("[1, 2, 3, ... 2 more]");
  }

  @ParameterizedTest
  @CsvSource({
    "--spring.profiles.active=quiet, NONE",
    "--shop.detail=all, ALL",
    "--levelled.detail.info=all, ALL",
    "--LEVELLED.Detail.INFO=None, NONE",
    "--levelled.logger[shop]=all, ALL",
  })
  void bootsOwnWaysToOverrideWork(String argument, LevelOfDetail detail) {
    start(YAML, argument);

    assertThat(detailOf("shop")).isEqualTo(detail);
  }

  @Test
  void eachSourceBeatsTheOneBefore(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("live.properties"), "levelled.detail.info=all");

    start(YAML, "--levelled.config=" + file);
    assertThat(detailOf("shop")).as("the file, over YAML").isEqualTo(ALL);

    System.setProperty("levelled.detail.info", "none");
    start(YAML, "--levelled.config=" + file);
    assertThat(detailOf("shop")).as("a system property").isEqualTo(NONE);

    start("--levelled.detail.info=medium");
    assertThat(detailOf("shop")).as("an argument").isEqualTo(MEDIUM);

    LevelledSettings.set("levelled.detail.info", "all");
    assertThat(detailOf("shop")).as("a change at run time").isEqualTo(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    ", LEVELLED_DETAIL_INFO, all, ALL",
    ", LEVELLED_DETAIL_INFO, ${UNSET:all}, ALL",
    ", LEVELLED_DETAIL_INFO, ${UNSET:}, BRIEF",
    ", levelled.detail.info, all, ALL",
    "shop, SHOP_LEVELLED_DETAIL_INFO, all, ALL",
    "shop, LEVELLED_DETAIL_INFO, all, BRIEF",
    ", SHOP_LEVELLED_DETAIL_INFO, all, BRIEF",
  })
  @ExtendWith(OutputCaptureExtension.class)
  void aVariableResolvesAsTheBinderResolvesIt(
      String prefix, String name, String value, LevelOfDetail detail, CapturedOutput output) {
    StandardEnvironment environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .replace(VARIABLES, new SystemEnvironmentPropertySource(VARIABLES, Map.of(name, value)));
    application.setEnvironment(environment);
    application.setEnvironmentPrefix(prefix);

    Binder binder = Binder.get(start().getEnvironment());

    assertThat(detailOf("shop"))
        .isEqualTo(binder.bind("levelled.detail.info", LevelOfDetail.class).orElse(BRIEF))
        .isEqualTo(detail);
    assertThat(output.getErr()).isEmpty();
  }

  @Test
  void aSystemPropertyMayHoldAPlaceholderAndIsReadAgainOnReload() {
    start("--shop.detail=all");
    System.setProperty("levelled.detail.info", "${shop.detail}");

    LevelledSettings.reload();

    assertThat(detailOf("shop")).isEqualTo(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "--levelled.detail.to-string=ALL, levelled.detail.tostring, all",
    "--levelled.detail.toString=all, levelled.detail.tostring, all",
    "--levelled.structured=on, levelled.structured, true",
    "--levelled.jmx=0, levelled.jmx, false",
  })
  void bootsRelaxedSpellingsCount(String argument, String key, String value) {
    start(argument);

    assertThat(LevelledSettings.get(key)).isEqualTo(value);
  }

  @Test
  void secretNamesAddUpOverListsAndSources() {
    start(YAML, "--levelled.secret.names=iban");

    assertThat(LevelledSettings.get("levelled.secret.names")).isEqualTo("iban,pin,authorization");
  }

  @Test
  void aSourceThatCannotListItsKeysCounts() {
    application.addInitializers(
        context ->
            context
                .getEnvironment()
                .getPropertySources()
                .addLast(
                    new org.springframework.core.env.PropertySource<>("vault") {
                      @Override
                      public Object getProperty(String key) {
                        return key.equals("levelled.detail.info") ? "all" : null;
                      }
                    }));

    start();

    assertThat(detailOf("shop")).isEqualTo(ALL);
  }

  @Test
  void theSettingsHoldFromBeforeTheContextUntilItsLastBeanIsGone() {
    List<LevelOfDetail> seen = new ArrayList<>();
    application.addInitializers(
        (GenericApplicationContext context) -> {
          seen.add(detailOf("shop"));
          context.registerBean(DisposableBean.class, () -> () -> seen.add(detailOf("shop")));
        });

    start(YAML).close();

    assertThat(seen).containsExactly(MEDIUM, MEDIUM);
    assertThat(detailOf("shop")).isEqualTo(BRIEF);
  }

  @Test
  void closingOneApplicationRestoresTheSettingsOfTheOneBefore() {
    start("--levelled.detail.info=all");
    start("--levelled.detail.info=none").close();

    assertThat(detailOf("shop")).isEqualTo(ALL);
  }

  @Test
  void aFailedStartLeavesNothingBehind() {
    application.addInitializers(
        context -> {
          throw new IllegalStateException();
        });

    assertThatIllegalStateException().isThrownBy(() -> start(YAML));
    assertThat(detailOf("shop")).isEqualTo(BRIEF);
  }

  @Test
  void aPropertySourceAnnotationCounts() {
    application.addPrimarySources(List.of(LateSource.class));

    start();

    assertThat(detailOf("shop")).isEqualTo(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "levelled.detail.info, loud",
    "levelled.detail.info, ${missing}",
    "levelled.detail.info, ${levelled.detail.info}",
    "levelled.detial.info, all",
  })
  @ExtendWith(OutputCaptureExtension.class)
  void aMistakeDrawsOneWarningAndStopsNothing(String key, String value, CapturedOutput output) {
    start(YAML, "--" + key + "=" + value);

    assertThat(output.getErr().lines()).singleElement().asString().contains(key, "commandLineArgs");
    assertThat(detailOf("shop")).isEqualTo(MEDIUM);
  }

  private ConfigurableApplicationContext start(String... arguments) {
    application.setWebApplicationType(WebApplicationType.NONE);
    application.setBannerMode(Banner.Mode.OFF);
    ConfigurableApplicationContext context = application.run(arguments);
    contexts.add(context);
    return context;
  }
}
