package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.CONTEXT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import io.micronaut.aop.InterceptedProxy;
import io.micronaut.context.Qualifier;
import io.micronaut.logging.impl.LogbackLoggingSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MicronautTest {
  private static final String PROPERTY = "logback.configurationFile";

  @TempDir Path folder;

  /** Micronaut refreshes at the start of any application that sets {@code logger.levels}. */
  @Test
  void aRefreshKeepsTheAppendersAndTheLevelling() throws Exception {
    Path lines = folder.resolve("lines.log");
    String xml =
        "<configuration><appender name='file' class='ch.qos.logback.core.FileAppender'><file>%s</file>%s</appender>%s</configuration>"
            .formatted(lines, Recording.pattern("%m"), Recording.ROOT);
    String location = Files.writeString(folder.resolve("logback.xml"), xml).toString();
    System.setProperty(PROPERTY, location);
    try {
      new LogbackLoggingSystem(location, null).refresh();
    } finally {
      System.clearProperty(PROPERTY);
    }

    CONTEXT.getLogger("shop").info("{}", new Card());

    assertThat(new Recording(lines).finish()).containsExactly("Card(new, BRIEF)");
  }

  static class Basket implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "the proxy's own empty fields";
    }
  }

  private static final class ScopedBasket extends Basket implements InterceptedProxy<Basket> {
    @Override
    public Basket interceptedTarget() {
      throw new AssertionError("Asking for the target would create it.");
    }

    @Override
    public void $withBeanQualifier(Qualifier<Basket> qualifier) {}
  }

  @Test
  void aScopedProxySaysThatItIsOne() {
    assertThat(Levelled.toString(new ScopedBasket(), LevelOfDetail.ALL))
        .isEqualTo("MicronautTest.Basket(<proxy>)");
  }
}
