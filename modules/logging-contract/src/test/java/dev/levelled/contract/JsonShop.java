package dev.levelled.contract;

import io.opentelemetry.instrumentation.logback.appender.v1_0.OpenTelemetryAppender;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.export.SimpleLogRecordProcessor;
import io.opentelemetry.sdk.testing.exporter.InMemoryLogRecordExporter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;

/** Applications that log the same key-values, each through another host. */
public final class JsonShop {
  private JsonShop() {}

  /** Logs through the back end as its own file configures it. */
  public static void main(String[] arguments) {
    Logger log = LoggerFactory.getLogger("shop");
    log.atInfo().addKeyValue("payment", Payment.PAID).log("paid");
    log.atDebug().addKeyValue("payment", Payment.PAID).log("paid");
    List<Object> changing = new ArrayList<>(List.of(Payment.PAID));
    log.atInfo().addKeyValue("list", changing).log("listed");
    changing.clear();
    // Keys may come from a request, and must not cost the line.
    log.atInfo().addKeyValue("map", Map.of("", Map.of("", Payment.PAID))).log("odd keys");
  }

  /** Starts Spring Boot once for each argument, which is that run's command line. */
  public static final class OnBoot {
    private static final String ALWAYS =
        "--spring.main.banner-mode=off --logging.level.root=warn --logging.level.shop=debug ";

    public OnBoot() {}

    public static void main(String[] commandLines) {
      for (String line : commandLines) {
        var context = SpringApplication.run(OnBoot.class, (ALWAYS + line).split(" "));
        JsonShop.main(new String[0]);
        context.close();
        System.clearProperty("CONSOLE_LOG_STRUCTURED_FORMAT"); // Boot never overwrites it.
      }
    }
  }

  /** Prints the attributes that OpenTelemetry's SDK would export. */
  public static final class OnOpenTelemetry {
    private OnOpenTelemetry() {}

    public static void main(String[] arguments) {
      InMemoryLogRecordExporter exporter = InMemoryLogRecordExporter.create();
      SdkLoggerProvider logs =
          SdkLoggerProvider.builder()
              .addLogRecordProcessor(SimpleLogRecordProcessor.create(exporter))
              .build();
      OpenTelemetryAppender.install(OpenTelemetrySdk.builder().setLoggerProvider(logs).build());
      JsonShop.main(arguments);
      exporter
          .getFinishedLogRecordItems()
          .forEach(record -> System.out.println(new HashMap<>(record.getAttributes().asMap())));
    }
  }
}
