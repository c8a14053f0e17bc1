package dev.levelled.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Maps each pair until two runs agree, leaving out the values that stand in the way. */
final class Recorder {
  private Recorder() {}

  static SortedMap<String, Recording> record(SortedMap<String, PairRun> runs) {
    SortedMap<String, Recording> recordings = new TreeMap<>();
    runs.forEach((name, run) -> recordings.put(name, firstRun(run)));
    VaryingValues.letTheClockMove();
    recordings.replaceAll((name, first) -> settle(requireNonNull(runs.get(name)), first));
    return recordings;
  }

  /** If a full sample fails, each field gets a sample of its own too. */
  private static Recording firstRun(PairRun run) {
    List<Sample> samples = new ArrayList<>(run.samples());
    Recording recording = run.run(samples, Set.of());
    if (recording.outcomes().entrySet().stream()
        .anyMatch(each -> each.getKey().startsWith("full-") && each.getValue().failed())) {
      samples.addAll(run.samplesOfOneField());
      recording = run.run(samples, Set.of());
    }
    if (!recording.provesAnything()) {
      throw run.everySampleFails(recording);
    }
    return recording;
  }

  /** Runs the samples again and again, and leaves out what has varied, until nothing else does. */
  private static Recording settle(PairRun run, Recording first) {
    List<Sample> samples = first.samples();
    Set<String> varying = new TreeSet<>();
    Recording earlier = first;
    while (true) {
      Recording later = run.run(samples, varying);
      Set<String> found = VaryingValues.between(earlier, later);
      if (found.isEmpty()) {
        return later;
      }
      // Of a varying value the file still says whether it is there, so that much must be steady.
      if (found.contains(FieldPaths.ROOT) || !varying.addAll(found)) {
        throw new IllegalStateException(
            ("%s cannot be recorded: %s differs from run to run as a whole, or is only sometimes null."
                    + " Make the mapper steady for the test, or leave the pair out.")
                .formatted(run.pair(), found.contains(FieldPaths.ROOT) ? "the result" : found));
      }
      earlier = run.run(samples, varying);
    }
  }
}
