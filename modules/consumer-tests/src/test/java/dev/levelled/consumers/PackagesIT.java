package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A Boot application with JPA entities, Lombok and records, levelled by its build alone. */
@Tag("slow")
class PackagesIT {
  private static final Path PROJECT = Consumer.BUILDS.resolve("packages");

  @Test
  void infoIsBriefDebugIsFullerAndNoCycleOrPasswordShows() throws Exception {
    assertThat(new Consumer("packages").runBootJar(Map.of()))
        .containsExactly(
            "INFO received SignUp(name=Ada, password=***)",
            "INFO saved Customer(id=1)",
            "DEBUG saved Customer(id=1, name=Ada, password=***)",
            "INFO connected to jdbc:postgresql://db/shop?user=shop&password=***",
            "TRACE saved Customer(id=1, name=Ada, password=***, purchases=[Purchase(id=1, item=tea,"
                + " customer=Customer(<cycle>))])",
            "INFO opened Session(user=Ada, accessToken=***)",
            "TRACE found Customer(id=1, name=Ada, password=***, purchases=<not loaded>)");
  }

  @Test
  void noSourceMentionsTheLibrary() throws IOException {
    try (Stream<Path> files = Files.walk(PROJECT.resolve("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContainIgnoringCase("levelled"));
    }
  }

  @Test
  void theBuildSaysWhereItsReportIs() throws IOException {
    Path report = PROJECT.resolve("target/generated-sources/annotations/levelled-report.txt");

    assertThat(Consumer.buildLog())
        .containsOnlyOnce("[DataClasses] Classes levelled: 5.")
        .contains(report.toString());
    assertThat(report).content().contains("shop.model.Customer");
  }
}
