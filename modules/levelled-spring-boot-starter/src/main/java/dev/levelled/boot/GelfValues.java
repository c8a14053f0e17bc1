package dev.levelled.boot;

import dev.levelled.LevelOfDetail;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.settings.Tuning;
import org.springframework.boot.json.JsonWriter.Members;
import org.springframework.boot.json.JsonWriter.ValueProcessor;
import org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer;
import org.springframework.core.env.Environment;

/** GELF takes only strings and numbers, so Boot's format gets the text of a structured value. */
final class GelfValues implements StructuredLoggingJsonMembersCustomizer<Object> {
  private final Environment environment;

  GelfValues(Environment environment) {
    this.environment = environment;
  }

  @Override
  public void customize(Members<Object> members) {
    // A processor slows every value of every line, so it is added only where it has work.
    if (isForGelf() && isStructured()) {
      ValueProcessor<Object> flatten =
          (path, value) -> Snapshots.isStructured(value) ? value.toString() : value;
      members.applyingValueProcessor(flatten);
    }
  }

  /** Boot sets up logging before its properties reach the settings, so both are asked. */
  private boolean isStructured() {
    return Tuning.shared().settings().style(LevelOfDetail.BRIEF).isStructured()
        || environment
            .resolvePlaceholders("${levelled.structured:}")
            .strip()
            .equalsIgnoreCase("true");
  }

  /** Boot does not say which format it is making, but calls from that format's constructor. */
  private static boolean isForGelf() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> frame.getClassName().contains("GraylogExtendedLogFormat")));
  }
}
