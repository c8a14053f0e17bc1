package dev.levelled.sample.report;

import com.github.dozermapper.core.Mapper;
import dev.levelled.sample.sequence.Result;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.slf4j.event.Level;

/** The layer boundary. It sees Dozer's {@code Mapper} and SLF4J, and nothing of Levelled. */
@Slf4j
@RequiredArgsConstructor
public final class Reporter {
  private final Mapper mapper;

  /** Maps the result to a report and logs both. The level decides how much of them shows. */
  public void report(Result result, Level level) {
    log.atLevel(level).log("computed {}", result);
    log.atLevel(level).log("mapped to {}", mapper.map(result, Report.class));
  }
}
