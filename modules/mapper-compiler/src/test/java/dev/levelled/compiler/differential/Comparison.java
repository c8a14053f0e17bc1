package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Sends each scenario's requests to stock Dozer, and in other orders to one of our mappers for each
 * {@link Execution}. Ours must agree with each other always, and must never crash. They must agree
 * with Dozer unless it meets a {@link DozerFault} or gives a value of the wrong type.
 */
final class Comparison {
  enum Verdict {
    SAME_RESULT,
    /** Both fail, having done the same until then. */
    SAME_FAILURE,
    /** Dozer's result holds a value that does not fit its declared type, and ours does not. */
    DOZERS_WRONG_TYPE,
    /** Dozer has thrown, or skipped a field, because of a {@link DozerFault}. */
    DOZERS_FAULT
  }

  private final boolean hasAddedConversions;
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<DozerFault, Integer> faults = new EnumMap<>(DozerFault.class);
  private int requests;

  private Comparison(boolean hasAddedConversions) {
    this.hasAddedConversions = hasAddedConversions;
  }

  static Comparison ofCompiledStockMapper() {
    return new Comparison(false);
  }

  static Comparison ofOurBuilder() {
    return new Comparison(true);
  }

  void run(Scenario scenario, Function<Scenario, Mapper> ours) {
    Reference dozer = new Reference(scenario.stock());
    List<Outcome> outcomes = outcomesOfEveryExecution(scenario, ours);
    for (int i = 0; i < Scenario.REQUESTS; i++) {
      int request = i;
      Outcome actual = outcomes.get(request);
      Outcome expected = dozer.answer(mapper -> scenario.send(request, mapper));
      Verdict verdict = verdict(expected, dozer.failures(), actual);
      if (verdict == null) {
        // Dozer's answer can depend on its earlier calls, and ours must not. Its first one counts.
        Reference fresh = new Reference(scenario.stock());
        expected = fresh.answer(mapper -> scenario.send(request, mapper));
        verdict = verdict(expected, fresh.failures(), actual);
      }
      if (verdict == null) {
        actual.assertSameAs(expected, scenario.describe(request, Execution.DIRECT));
      }
      verdicts.merge(verdict, 1, Integer::sum);
      requests++;
    }
  }

  /** The outcome of each request, once it is known to be the same however and whenever it runs. */
  static List<Outcome> outcomesOfEveryExecution(
      Scenario scenario, Function<Scenario, Mapper> ours) {
    Outcome[] outcomes = new Outcome[Scenario.REQUESTS];
    for (Execution execution : Execution.values()) {
      Mapper mapper = execution.of(() -> ours.apply(scenario));
      for (int request : scenario.shuffledFor(execution)) {
        Outcome outcome = scenario.send(request, mapper);
        if (outcomes[request] == null) {
          outcome.assertNoCrash(scenario.describe(request, execution));
          outcomes[request] = outcome;
        }
        outcome.assertSameAs(outcomes[request], scenario.describe(request, execution));
      }
      // A pair whose class is faulty runs from its plan, and so would pass for a compiled one.
      if (execution != Execution.DIRECT && mapper instanceof CompiledMapper compiled) {
        assertThat(compiled.explain()).doesNotContain("its class could not be made");
      }
    }
    return new ArrayList<>(List.of(outcomes));
  }

  /** Null for a mismatch that nothing excuses. */
  private Verdict verdict(Outcome expected, List<Throwable> dozersFailures, Outcome actual) {
    if (actual.lines().equals(expected.lines())) {
      return expected.failure() == null ? Verdict.SAME_RESULT : Verdict.SAME_FAILURE;
    }
    DozerFault fault =
        dozersFailures.stream()
            .flatMap(failure -> DozerFault.of(failure).stream())
            .filter(each -> hasAddedConversions || !each.isConversion())
            .findFirst()
            .orElse(null);
    if (fault == null) {
      return expected.wrongTypes() > actual.wrongTypes() ? Verdict.DOZERS_WRONG_TYPE : null;
    } else if (actual.failsInOtherWordsThan(expected)) {
      return Verdict.SAME_FAILURE;
    }
    faults.merge(fault, 1, Integer::sum);
    return Verdict.DOZERS_FAULT;
  }

  /** The percentage of requests with that verdict. */
  double share(Verdict verdict) {
    return 100.0 * verdicts.getOrDefault(verdict, 0) / requests;
  }

  /** The share of each verdict and each fault, a line for each. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(requests + " requests\n");
    verdicts.forEach((verdict, count) -> text.append(line(count, verdict.name())));
    faults.forEach((fault, count) -> text.append(line(count, "  " + fault)));
    return text.toString();
  }

  private String line(int count, String what) {
    return String.format(Locale.ROOT, "%6.1f%% %s%n", 100.0 * count / requests, what);
  }
}
