package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Boot web application with JPA and validation tries to log a secret by every known route. */
@Tag("slow")
class SecretRoutesIT {
  private static final String PHONE = "5550100123";

  /** What marks the line of each route that goes through a {@code toString()}. */
  private static final List<String> ROUTES =
      List.of(
          "by concatenation",
          "by format",
          "by toString",
          "by dto",
          "by response",
          "by pair",
          "by example",
          "by event",
          "by builder",
          "by exception",
          "by mdc",
          "by errors",
          "by log4j",
          "by commons",
          "by jul",
          "by platform",
          "by extended",
          "by console",
          "IllegalStateException: uncaught",
          "Read \"application/json",
          "Writing [Member(");

  private static final List<String> RESPONSES =
      List.of("HTTP 200 with the number", "HTTP 400", "HTTP 400", "HTTP 500");

  @ParameterizedTest
  @ValueSource(strings = {"web3", "web4"})
  void withReplacementEveryLineStaysAndNoneHasTheSecret(String project) throws Exception {
    List<String> log = new Consumer(project).runBootJar(Map.of());

    assertThat(log).noneMatch(line -> line.contains(PHONE)).containsSubsequence(RESPONSES);
    assertThat(ROUTES)
        .allSatisfy(
            route -> assertThat(lines(log, route)).anyMatch(line -> line.contains("phone=***")));
    assertThat(lines(log, "as a rejected value")).singleElement().asString().contains("[***]");
    assertThat(lines(log, "WARN"))
        .anyMatch(line -> line.contains("on field 'phone': rejected value [***]"))
        .anyMatch(line -> line.contains("on field 'applications[0].phone': rejected value [***]"));
  }

  @Test
  void withoutItEveryRouteButAnArgumentHasTheSecret() throws Exception {
    List<String> log = new Consumer("web4-keep").runBootJar(Map.of());

    assertThat(ROUTES)
        .allSatisfy(route -> assertThat(lines(log, route)).anyMatch(line -> line.contains(PHONE)));
    assertThat(log)
        .contains("INFO shop.Routes - as an argument Member(name=Ada, phone=***)")
        .containsSubsequence(RESPONSES);
  }

  @Test
  void withoutItTheBuildWarns() throws Exception {
    assertThat(Consumer.buildLog())
        .contains(
            "[LeakingToString] The toString() that Lombok writes for Member prints phone",
            "[LeakingToString] The toString() of the builder that Lombok writes for Member",
            "[LeakingToString] The toString() that the compiler writes for Application");
  }

  private static List<String> lines(List<String> log, String mark) {
    return log.stream().filter(line -> line.contains(mark)).toList();
  }
}
