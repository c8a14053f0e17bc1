package dev.levelled.sample.report;

import com.github.dozermapper.core.Mapper;
import dev.levelled.sample.sequence.Result;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** The layer boundary. It sees Dozer's {@code Mapper} and SLF4J, and nothing of Levelled. */
@Slf4j
@RequiredArgsConstructor
public final class Reporter {
  /** {@code log4j2.xml} gives this logger a JSON layout. */
  private static final Logger JSON = LoggerFactory.getLogger("json");

  private final Mapper mapper;

  /** Maps the result to a report and logs both. The level decides how much of them shows. */
  public void report(Result result, Level level) {
    log.atLevel(level).log("computed {}", result);
    log.atLevel(level).log("mapped to {}", mapper.map(result, Report.class));
  }

  /** Does the same with key-values, which a JSON layout nests. */
  public void reportAsJson(Result result, Level level) {
    JSON.atLevel(level).addKeyValue("result", result).log("computed");
    JSON.atLevel(level).addKeyValue("report", mapper.map(result, Report.class)).log("mapped");
  }
}
