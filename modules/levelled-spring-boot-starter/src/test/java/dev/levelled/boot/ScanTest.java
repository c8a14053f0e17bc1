package dev.levelled.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

/** Boot's properties as values that the scan knows. */
@ExtendWith(OutputCaptureExtension.class)
class ScanTest {
  private static final String SCAN = "--levelled.secret.scan=true";
  private static final String PLANTED = "PLANTED-x7Kq2";

  @ImportAutoConfiguration(LevelledLoggingAutoConfiguration.class)
  static class Shop {}

  @ImportAutoConfiguration(LevelledLoggingAutoConfiguration.class)
  static class Failing {
    @Bean
    Object connection() {
      throw new IllegalStateException("refused " + PLANTED);
    }
  }

  @AfterEach
  void theNextApplicationInheritsNothing() {
    start(Shop.class).close();

    assertThat(logged("password=" + PLANTED)).isEqualTo("password=" + PLANTED);
  }

  @Test
  void aCredentialIsKnownUntilItsContextCloses() {
    var other = start(Shop.class, SCAN);
    var context =
        start(
            Shop.class,
            SCAN,
            "--vault=" + PLANTED,
            "--spring.datasource.password=${vault}",
            "--spring.datasource.username=SHOWN-x7Kq2",
            "--spring.mail.password=${missing}");

    assertThat(logged("SHOWN-x7Kq2 sent " + PLANTED)).isEqualTo("SHOWN-x7Kq2 sent ***");
    context.close();
    assertThat(logged(PLANTED)).isEqualTo(PLANTED);
    other.close();
  }

  @Test
  void anOrdinaryValueDrawsOneWarningThatNamesItsKey(CapturedOutput output) {
    var context = start(Shop.class, SCAN, "--spring.datasource.password=postgres");

    assertThat(logged("connected to postgres")).isEqualTo("connected to postgres");
    assertThat(output.getErr().lines().filter(line -> line.contains("spring.datasource.password")))
        .hasSize(1);
    context.close();
  }

  @Test
  void theReportOfAFailedStartIsScanned(CapturedOutput output) {
    assertThatException()
        .isThrownBy(
            () ->
                start(
                    Failing.class,
                    SCAN,
                    "--db.password=" + PLANTED,
                    "--logging.config=classpath:dev/levelled/boot/console.xml"));

    assertThat(output.getAll())
        .contains("Application run failed", "IllegalStateException: refused ***")
        .doesNotContain(PLANTED);
  }

  private static String logged(String text) {
    return Logged.messages("shop", () -> LoggerFactory.getLogger("shop").info(text)).get(0);
  }

  private static ConfigurableApplicationContext start(Class<?> source, String... arguments) {
    Stream<String> always =
        Stream.of("--spring.main.web-application-type=none", "--spring.main.banner-mode=off");
    return SpringApplication.run(
        source, Stream.concat(always, Stream.of(arguments)).toArray(String[]::new));
  }
}
