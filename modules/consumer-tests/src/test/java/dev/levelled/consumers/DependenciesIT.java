package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What our POMs bring into a user's build, and what they leave to it. */
@Tag("slow")
class DependenciesIT {

  @ParameterizedTest
  @ValueSource(strings = {"mapper-builder", "spring-xml", "stock-dozer", "boot3", "boot4"})
  void dozersVulnerableDependenciesAreReplaced(String project) throws IOException {
    Map<String, String> versions = new Consumer(project).dependencies();

    assertThat(versions).containsKey("dozer-core");
    assertThat(Version.parse(versions.get("commons-beanutils")))
        .isGreaterThanOrEqualTo(Version.parse("1.11.0"));
    assertThat(Version.parse(versions.get("commons-lang3")))
        .isGreaterThanOrEqualTo(Version.parse("3.18.0"));
  }

  @ParameterizedTest
  @CsvSource({"boot3, 3.5., 6.", "boot4, 4., 7."})
  void theStarterLeavesTheVersionsToBoot(String project, String boot, String spring)
      throws IOException {
    Map<String, String> versions = new Consumer(project).dependencies();

    assertThat(versions.get("spring-boot-autoconfigure")).startsWith(boot);
    assertThat(versions.get("spring-context")).startsWith(spring);
  }

  @Test
  void theStarterBringsNeitherLogbackNorDozer() throws IOException {
    assertThat(new Consumer("boot4-log4j2").dependencies())
        .containsKey("levelled-spring-boot-starter")
        .doesNotContainKeys("logback-classic", "logback-core", "dozer-core");
  }

  @Test
  void mappingBringsNeitherSpringNorASchemaCompiler() throws IOException {
    assertThat(new Consumer("mapper-builder").dependencies())
        .doesNotContainKeys("spring-core", "jaxb-xjc");
  }

  @Test
  void loggingBringsNothingButOurJarsAndTheApisThatTheyJoin() throws IOException {
    assertThat(new Consumer("jpms").dependencies())
        .containsOnlyKeys(
            "level-api", "level-slf4j", "level-logger", "slf4j-api", "log4j-api", "log4j-core");
  }
}
