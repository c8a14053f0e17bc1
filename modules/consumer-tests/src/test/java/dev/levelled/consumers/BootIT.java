package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BootIT {

  @ParameterizedTest
  @ValueSource(strings = {"boot3", "boot4"})
  void logsAndMapsAsApplicationYmlSays(String project) throws Exception {
    assertThat(new Consumer(project).runBootJar(Map.of()))
        .containsExactly(
            "INFO shop.App - placed Order(id=7)",
            "DEBUG shop.App - placed Order(id=7, customer=Ada)",
            "INFO shop.AuditTrail - placed Order(id=7, customer=Ada, note=ring twice)",
            "INFO shop.App - mapped to Invoice[number=7, office=Leeds, recipients=[Ada]]",
            "INFO shop.App - compiled: true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"boot3", "boot4"})
  void argumentsBeatTheEnvironmentWhichBeatsApplicationYml(String project) throws Exception {
    Map<String, String> environment =
        Map.of(
            "LEVELLED_DETAIL_INFO", "all",
            "LEVELLED_LOGGER_SHOP_AUDITTRAIL", "brief",
            "LEVELLED_MAPPER_COMPILE", "false");

    assertThat(new Consumer(project).runBootJar(environment, "--levelled.detail.info=none"))
        .containsExactly(
            "INFO shop.App - placed Order()",
            "DEBUG shop.App - placed Order(id=7, customer=Ada)",
            "INFO shop.AuditTrail - placed Order(id=7)",
            "INFO shop.App - mapped to Invoice[number=7, office=Leeds, recipients=[Ada]]",
            "INFO shop.App - compiled: false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"boot3-log4j2", "boot4-log4j2"})
  void levelLoggerObeysBootsLevelsUnderItsLog4j2Starter(String project) throws Exception {
    assertThat(new Consumer(project).runBootJar(Map.of()))
        .containsExactly(
            "INFO shop.App.main - placed App.Order(id=7)",
            "DEBUG shop.App.main - placed App.Order(id=7, customer=Ada, note=ring twice)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"boot3", "boot4"})
  void aMistakeInTheMappingsIsReportedWithoutAStackTrace(String project) throws Exception {
    assertThat(new Consumer(project).failToBoot("--levelled.mapper.files=classpath:missing.xml"))
        .containsSubsequence(
            "APPLICATION FAILED TO START",
            "The mappings have 1 error:",
            "Correct the mapping files, or their locations in levelled.mapper.files.")
        .noneMatch(line -> line.startsWith("\tat "));
  }

  @Test
  void bootReportsOtherFailuresAsEverWithoutTheMapperModules() throws Exception {
    assertThat(new Consumer("boot4-log4j2").failToBoot("--spring.task.execution.pool.core-size=x"))
        .contains("APPLICATION FAILED TO START")
        .noneMatch(line -> line.contains("dev.levelled"));
  }
}
