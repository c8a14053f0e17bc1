package dev.levelled.sample;

import static dev.levelled.LevelOfDetail.MEDIUM;

import com.github.dozermapper.core.Mapper;
import dev.levelled.LevelOfDetail;
import dev.levelled.sample.report.Report;
import dev.levelled.sample.sequence.Fibonacci;
import dev.levelled.sample.sequence.Result;
import dev.levelled.slf4j.LevelledSettings;
import java.util.function.BiFunction;
import lombok.RequiredArgsConstructor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One screen that shows an object at each detail, a mapping, and a scanned log line. */
@RequiredArgsConstructor
final class Tour {
  private static final int WIDTH = 80;
  private static final String ROW = "  %-8s%s";
  private static final String SCAN = "levelled.secret.scan";
  private static final Logger log = LoggerFactory.getLogger(Tour.class);

  private final Mapper mapper;

  void show(Output out, BiFunction<Object, LevelOfDetail, String> printer) {
    Result result = Fibonacci.DOUBLING.compute(10);
    out.line("One object at each detail. INFO logs BRIEF, DEBUG MEDIUM and TRACE ALL:");
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      row(out, detail.name(), printer.apply(result, detail));
    }
    out.line("");
    out.line("One mapping, with a constant, a predefined bean and a value wrapped in a list:");
    row(out, "before", printer.apply(result, MEDIUM));
    row(out, "after", printer.apply(mapper.map(result, Report.class), MEDIUM));
    out.line("");
    out.line("One log line whose password was already text, with levelled.secret.scan=true:");
    logScanned("jdbc:postgresql://db/numbers?password=made-up&ssl=true");
    out.line("");
    out.line("Next, try the arguments \"fibonacci 100 --level debug\", or \"--help\".");
  }

  /** An application would set the key in its configuration, and just log. */
  private static void logScanned(String url) {
    LevelledSettings.set(SCAN, "true");
    log.info("connecting to {}", url);
    LevelledSettings.clear(SCAN);
  }

  /** Prints the text beside its label, broken between fields to fit the screen. */
  private static void row(Output out, String label, String text) {
    String line = ROW.formatted(label, "");
    for (String field : text.split("(?<=, )|(?<=,)(?=[\"{])", -1)) {
      if (line.length() + field.length() > WIDTH) {
        out.line(line.stripTrailing());
        line = ROW.formatted("", "  ");
      }
      line += field;
    }
    out.line(line);
  }
}
