package dev.levelled.logstash;

import static net.logstash.logback.argument.StructuredArguments.entries;
import static net.logstash.logback.argument.StructuredArguments.kv;
import static net.logstash.logback.argument.StructuredArguments.value;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import dev.levelled.slf4j.LevelledSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.logstash.logback.marker.Markers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;

class ScanTest {
  private static final String URL = "db?password=PLANTED1&ssl=true";
  private static final String MASKED = "db?password=***&ssl=true";

  private final Logger log = LoggerFactory.getLogger("shop");

  @TempDir Path folder;

  @AfterEach
  void turnOff() {
    LevelledSettings.clear();
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "async"})
  void theEncodersOwnArgumentsAndMarkersKeepTheirFields(String appender) throws Exception {
    Encoder encoder = start("", appender);

    log.info("to {} as {}", kv("url", URL), value("user", "ann"));
    log.info("with {}", value("password", "PLANTED1"));
    log.info("surplus", entries(Map.of("urls", List.of(URL))));
    log.info(Markers.append("n", 7).and(Markers.append("url", URL)), "marked");

    assertThat(encoder.finish())
        .containsExactly(
            "{'message':'to url=" + MASKED + " as ann','url':'" + MASKED + "','user':'ann'}",
            "{'message':'with ***','password':'***'}",
            "{'message':'surplus','urls':['" + MASKED + "']}",
            "{'message':'marked','n':7,'url':'" + MASKED + "'}");
  }

  @Test
  void rawArgumentsAreMasked() throws Exception {
    Encoder encoder =
        start("<includeNonStructuredArguments>true</includeNonStructuredArguments>", "file");

    log.info("try {} with password={}", 2, "PLANTED1");

    assertThat(encoder.finish())
        .containsExactly("{'message':'try 2 with password=***','arg0':2,'arg1':'***'}");
  }

  @Test
  @SuppressWarnings("deprecation") // The encoder chains markers by their references.
  void aValueThatTheDecoratorDoesNotReachIsLeftOut() throws Exception {
    Encoder encoder = start("", "file");
    Marker audit = MarkerFactory.getDetachedMarker("AUDIT");
    audit.add(Markers.append("url", URL));

    log.info(audit, "marked");
    log.info(Markers.appendRaw("login", "{\"password\":\"PLANTED1\"}"), "raw");

    assertThat(encoder.finish()).containsExactly("{'message':'marked'}", "{'message':'raw'}");
  }

  private Encoder start(String settings, String appender) throws Exception {
    LevelledSettings.set("levelled.secret.scan", "true");
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    return Encoder.start(context, folder, Encoder.DECORATOR + settings, appender);
  }
}
