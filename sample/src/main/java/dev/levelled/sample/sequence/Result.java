package dev.levelled.sample.sequence;

import dev.levelled.ToLevelledString;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** What a computation was asked, what it found, and how. */
@Value
@ToLevelledString(
    brief = {"computation", "inputs", "value"},
    medium = {"algorithm", "stepCount"})
public class Result {
  String computation;
  Map<String, Number> inputs;

  /** For a list of terms, the last one: null if the list is empty. */
  @Nullable BigInteger value;

  Algorithm algorithm;
  int stepCount;

  /** The first few of {@link #stepCount} steps. */
  List<Step> steps;
}
