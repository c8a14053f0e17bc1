package dev.levelled.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.mapper.Mappers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

class MapperBeanTest {
  private static final String FOLDER = "classpath:dev/levelled/boot/";

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(LevelledMapperAutoConfiguration.class))
          .withBean("office", String.class, () -> "Leeds");

  public record Order(long id) {}

  public record Letter(String postOffice) {}

  public record Envelope(String postoffice) {}

  @ToLevelledString
  public static final class Hideout {
    @Secret private String office = "Leeds";

    public String getOffice() {
      return office;
    }

    public void setOffice(String office) {
      this.office = office;
    }
  }

  public record Invoice(long id, String office) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "levelled.mapper.files=" + FOLDER + "orders.xml",
        "levelled.mapper.files[0]=" + FOLDER + "orders.xml",
        "levelled.mapper.files=classpath*:dev/levelled/*/ord*.xml",
      })
  void theMapperReadsTheFilesAndSeesTheBeans(String property) {
    runner
        .withPropertyValues(property)
        .run(
            context ->
                assertThat(context.getBean(Mapper.class).map(new Order(7), Invoice.class))
                    .isEqualTo(new Invoice(7, "Leeds")));
  }

  @Test
  void withoutFilesFieldsMapByName() {
    runner.run(
        context ->
            assertThat(
                    context
                        .getBean("levelledMapper", Mapper.class)
                        .map(new Order(7), Invoice.class))
                .isEqualTo(new Invoice(7, null)));
  }

  @ParameterizedTest
  @CsvSource({"true, Leeds", "false,"})
  void letterCaseCanBeIgnored(boolean ignoreCase, String office) {
    runner
        .withPropertyValues("levelled.mapper.ignore-case=" + ignoreCase)
        .run(
            context ->
                assertThat(context.getBean(Mapper.class).map(new Letter("Leeds"), Envelope.class))
                    .isEqualTo(new Envelope(office)));
  }

  @Test
  void theApplicationsOwnMapperStaysTheOnlyOne() {
    runner
        .withBean("mine", Mapper.class, () -> Mappers.builder().build())
        .withPropertyValues("levelled.mapper.files=" + FOLDER + "orders.xml")
        .run(context -> assertThat(context).getBeanNames(Mapper.class).containsExactly("mine"));
  }

  @Test
  void anUnfilledFieldIsAllowedByDefault() {
    runner
        .withPropertyValues("levelled.mapper.files=" + FOLDER + "unfilled.xml")
        .run(context -> assertThat(context).hasSingleBean(Mapper.class));
  }

  @ParameterizedTest
  @CsvSource({
    "fail-on-unfilled-fields=true, office",
    "fail-on-warnings=true, office",
    "files=classpath:missing.xml, missing.xml",
    "file=classpath:orders.xml, [levelled.mapper.file]",
    "compile=perhaps, perhaps",
  })
  void aMistakeStopsTheStartAndIsNamed(String property, String culprit) {
    runner
        .withPropertyValues("levelled.mapper.files=" + FOLDER + "unfilled.xml")
        .withPropertyValues("levelled.mapper." + property)
        .run(
            context -> {
              assertThat(context).hasFailed();
              assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
                  .hasMessageContaining(culprit);
            });
  }

  @Test
  void aFaultyMappingMayBeLeftToFailWhenItIsUsed() {
    ApplicationContextRunner faulty =
        runner.withPropertyValues("levelled.mapper.files=" + FOLDER + "misspelt.xml");

    faulty.run(context -> assertThat(context).hasFailed());
    faulty
        .withPropertyValues("levelled.mapper.fail-on-errors=false")
        .run(
            context ->
                assertThatThrownBy(
                        () -> context.getBean(Mapper.class).map(new Order(7), Invoice.class))
                    .isInstanceOf(MappingException.class)
                    .hasMessageContaining("ofice"));
  }

  @Test
  void anUnmaskedSecretMayBeMadeAnError() {
    runner.run(
        context ->
            assertThat(context.getBean(Mapper.class).map(new Hideout(), Invoice.class).office())
                .isEqualTo("Leeds"));
    runner
        .withPropertyValues("levelled.mapper.fail-on-unmasked-secrets=true")
        .run(
            context ->
                assertThatThrownBy(
                        () -> context.getBean(Mapper.class).map(new Hideout(), Invoice.class))
                    .hasMessageContaining("@Secret"));
  }

  @Test
  void withoutTheMapperModulesThereIsNoBeanAndNoWarning() {
    assertThat(warningsWithoutMapperModules("levelled.detail.info=all")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"levelled.mapper.files=a.xml", "levelled.mapper.files[0]=a.xml"})
  void filesWithoutTheMapperModulesDrawAWarning(String property) {
    assertThat(warningsWithoutMapperModules(property))
        .containsExactly(
            "levelled.mapper.files is set, but no Mapper is made from it."
                + " Add the dependency dev.levelled:mapper-converters.");
  }

  private List<String> warningsWithoutMapperModules(String property) {
    return Logged.messages(
        "dev.levelled.boot",
        () ->
            runner
                .withClassLoader(
                    new FilteredClassLoader("dev.levelled.mapper", "com.github.dozermapper"))
                .withPropertyValues(property)
                .run(context -> assertThat(context).doesNotHaveBean(Mapper.class)));
  }
}
