package dev.levelled.logstash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static net.logstash.logback.argument.StructuredArguments.kv;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import net.logstash.logback.layout.LogstashLayout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;

/** level-logback's warning about an encoder that has no decorator. */
class WarningTest {
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final PrintStream realErrors = System.err;
  private final LoggerContext context = new LoggerContext();
  private final Logger log = context.getLogger("shop");

  @TempDir Path folder;

  @BeforeEach
  void start() throws Exception {
    context.setMDCAdapter(MDC.getMDCAdapter());
    new ContextInitializer(context).autoConfig();
    System.setErr(new PrintStream(errors, true, UTF_8));
  }

  @AfterEach
  void stop() {
    System.setErr(realErrors);
    context.reset();
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "async"})
  void itComesOnceAndNamesTheLineToAdd(String appender) throws Exception {
    for (int reload = 0; reload < 2; reload++) {
      Encoder.start(context, folder, "", appender);
      log.info("plain");
      assertThat(warnings()).hasSize(1);
      log.info("{}", kv("n", 1));
    }

    assertThat(warnings())
        .containsExactly(
            "Levelled: The appender \"file\" uses logstash-logback-encoder, whose Jackson writes"
                + " objects whole, secrets included. Add dev.levelled:level-logstash, and inside"
                + " the encoder: "
                + Encoder.DECORATOR);
  }

  @Test
  void aDecoratedEncoderGetsNoneButALayoutThatCodeAddsLaterDoes() throws Exception {
    Encoder.start(context, folder, Encoder.DECORATOR, "file");
    log.info("plain");
    assertThat(warnings()).isEmpty();

    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new LogstashLayout());
    OutputStreamAppender<ILoggingEvent> late = new OutputStreamAppender<>();
    late.setName("late");
    late.setEncoder(encoder);
    context.getLogger("other").addAppender(late);
    log.info("{}", kv("n", 1));

    assertThat(warnings()).singleElement().asString().contains("\"late\"");
  }

  private List<String> warnings() {
    return errors.toString(UTF_8).lines().toList();
  }
}
