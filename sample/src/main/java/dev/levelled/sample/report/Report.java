package dev.levelled.sample.report;

import dev.levelled.ToLevelledString;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import lombok.Builder;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/**
 * A result as the reporting layer models it. {@code mappings.xml} says where each field comes from.
 */
@Value
@Builder
@ToLevelledString(
    brief = {"title", "answer"},
    medium = {"precision", "publisher", "methods"})
public class Report {
  String title;
  Map<String, Number> arguments;
  @Nullable BigInteger answer;
  Precision precision;
  Publisher publisher;
  List<Method> methods;

  /** Whether the answer has all its digits. */
  public enum Precision {
    EXACT,
    ROUNDED
  }
}
