package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.CONTEXT;
import static dev.levelled.logback.internal.Recording.ROOT;
import static dev.levelled.logback.internal.Recording.pattern;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.util.ContextInitializer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Set;
import javax.management.ObjectName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("any-logback")
class InstallationTest {
  private static final String VERSION = System.getProperty("expected.logback");
  private static final boolean IS_OLD = Set.of("1.4.9", "1.5.20").contains(VERSION);

  private final Logger log = CONTEXT.getLogger("shop.Checkout");

  @TempDir Path folder;

  @Test
  void theBuildSuppliesTheLogbackThatItMeansTo() {
    assertThat(Logger.class.getPackage().getImplementationVersion()).isEqualTo(VERSION);
  }

  @Test
  void onlyAnOldLogbackGetsAWarningAndOnlyOnce() throws Exception {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    PrintStream real = System.err;
    LoggerContext context = new LoggerContext();
    System.setErr(new PrintStream(errors, true, UTF_8));
    try {
      new ContextInitializer(context).autoConfig();
      context.reset();
      new ContextInitializer(context).autoConfig();
    } finally {
      System.setErr(real);
    }

    assertThat(context.getTurboFilterList()).singleElement().isInstanceOf(LevelledFilter.class);
    assertThat(errors.toString(UTF_8).strip())
        .isEqualTo(
            IS_OLD
                ? "Levelled: This Logback is older than 1.5.21, so fluent statements (atInfo() and the"
                    + " like) print objects by their plain toString(), secrets included. Upgrade"
                    + " ch.qos.logback:logback-classic to 1.5.21 or later."
                : "");
  }

  @Test
  void theWarningIsTrue() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);

    log.info("{}", new Card());
    log.atInfo().log("{}", new Card());

    assertThat(recording.finish())
        .containsExactly("Card(new, BRIEF)", IS_OLD ? "LEAK" : "Card(new, BRIEF)");
  }

  /** These are Spring Boot's steps, each time that an application starts. */
  @Test
  void theFilterAndTheBeanComeBackAfterAStop() throws Exception {
    for (int round = 0; round < 2; round++) {
      CONTEXT.start();
      CONTEXT.stop();
      assertThat(hasBean()).isFalse();

      CONTEXT.reset();
      Recording recording = Recording.configure(folder, pattern("%m"), ROOT);
      CONTEXT.start();
      log.info("{}", new Card());

      assertThat(hasBean()).isTrue();
      assertThat(recording.finish()).containsExactly("Card(new, BRIEF)");
      assertThat(CONTEXT.getTurboFilterList()).hasSize(1);
      assertThat(CONTEXT.getCopyOfListenerList()).hasSize(1);
    }
  }

  private static boolean hasBean() throws Exception {
    return ManagementFactory.getPlatformMBeanServer()
        .isRegistered(new ObjectName("dev.levelled:type=Settings"));
  }
}
