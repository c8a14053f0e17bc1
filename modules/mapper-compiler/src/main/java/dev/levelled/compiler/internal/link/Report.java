package dev.levelled.compiler.internal.link;

import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Segment;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** What became of each pair, as text. */
final class Report {
  private static final String COMPILED = "compiled";
  private static final String IN_DOZER = "runs in Dozer: ";

  private final Map<String, String> verdicts = new ConcurrentSkipListMap<>();
  private final Map<String, Set<String>> exceptions = new ConcurrentHashMap<>();

  boolean has(Pair pair) {
    return verdicts.containsKey(pair.toString());
  }

  void planned(Pair pair, PairPlan plan) {
    if (plan instanceof PairPlan.Compiled compiled) {
      verdicts.put(pair.toString(), COMPILED);
      for (FieldPlan field : compiled.fields()) {
        if (field instanceof FieldPlan.ByDozer refused) {
          except(refused.place(), "", refused.reason());
        }
      }
    } else {
      verdicts.put(pair.toString(), IN_DOZER + ((PairPlan.ByDozer) plan).reason());
    }
  }

  void refused(String request, String reason) {
    verdicts.putIfAbsent(request, IN_DOZER + reason);
  }

  void converted(Pair pair, Class<?> converter) {
    verdicts.put(pair.toString(), COMPILED + ", as a call of " + converter.getName());
  }

  /** Notes that values of that class go to Dozer, and says whether this is news. */
  boolean fellBack(Place place, @Nullable Class<?> value, String reason) {
    return except(place, " for " + (value == null ? "null" : value.getTypeName()), reason);
  }

  void addAll(Report other) {
    verdicts.putAll(other.verdicts);
    exceptions.putAll(other.exceptions);
  }

  private boolean except(Place place, String values, String reason) {
    Segment field = place.segment();
    String line =
        field.source().substring(1)
            + " -> "
            + field.target().substring(1)
            + " runs in Dozer"
            + values
            + ": "
            + reason;
    return exceptions
        .computeIfAbsent(place.pair().toString(), pair -> new ConcurrentSkipListSet<>())
        .add(line);
  }

  @Override
  public String toString() {
    if (verdicts.isEmpty()) {
      return "No mapping is declared, and no pair has been mapped yet.\n";
    }
    StringBuilder text = new StringBuilder();
    verdicts.forEach(
        (pair, verdict) -> {
          Set<String> lines = exceptions.getOrDefault(pair, Set.of());
          text.append(pair)
              .append(": ")
              .append(verdict)
              .append(lines.isEmpty() ? "\n" : ", except\n");
          lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
    return text.toString();
  }
}
