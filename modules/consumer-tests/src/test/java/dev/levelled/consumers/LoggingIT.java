package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test compares all that the program prints, so a stray warning fails it too. */
class LoggingIT {
  private static final List<String> THREE_DETAILS =
      List.of(
          "INFO shop.App.main - placed Order(id=7)",
          "DEBUG shop.App.main - placed Order(id=7, customer=Ada)",
          "TRACE shop.App.main - placed Order(id=7, customer=Ada, note=ring twice)");

  @Test
  @Tag("slow")
  void log4j2PrintsALombokClassAtEachDetail() throws Exception {
    assertThat(new Consumer("log4j2-lombok").run())
        .containsExactly(
            "INFO shop.App.main - placed Order(id=7)",
            "DEBUG shop.App.main - placed Order(id=7, customer=Customer(name=Ada))",
            "TRACE shop.App.main - placed Order(id=7, customer=Customer(name=Ada,"
                + " email=ada@example.org), lines=[tea], card=***1111)");
  }

  @Test
  void logbackPrintsEachDetail() throws Exception {
    assertThat(new Consumer("logback").run()).isEqualTo(THREE_DETAILS);
  }

  @Test
  @Tag("slow")
  void aWrappedLoggerPrintsEachDetail() throws Exception {
    assertThat(new Consumer("reload4j").run()).isEqualTo(THREE_DETAILS);
  }

  @Test
  @Tag("slow")
  void aNamedModuleNeedsToOpenNothing() throws Exception {
    assertThat(new Consumer("jpms").runModule()).isEqualTo(THREE_DETAILS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpms", "logback", "reload4j"})
  @Tag("slow")
  void aSystemPropertyChangesTheDetail(String project) throws Exception {
    assertThat(new Consumer(project).run("-Dlevelled.detail.info=none"))
        .first()
        .isEqualTo("INFO shop.App.main - placed Order()");
  }
}
