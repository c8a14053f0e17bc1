package dev.levelled.snapshot;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the file holds for one pair.
 *
 * @param unfilled the paths in the source that no sample fills
 * @param varying the paths in the target whose values differ from run to run
 * @param outcomes by the name of the sample
 */
record Recording(
    SortedSet<String> unfilled, SortedSet<String> varying, SortedMap<String, Outcome> outcomes) {
  Recording() {
    this(new TreeSet<>(), new TreeSet<>(), new TreeMap<>());
  }

  List<Sample> samples() {
    return outcomes.keySet().stream().map(Sample::new).toList();
  }

  /** Whether a sample with any content was mapped. The sample of nulls alone proves nothing. */
  boolean provesAnything() {
    return outcomes.entrySet().stream()
        .filter(sample -> !sample.getKey().equals("nulls"))
        .anyMatch(sample -> sample.getValue().wasBuilt() && !sample.getValue().failed());
  }
}
