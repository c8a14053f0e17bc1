package dev.levelled.compiler.differential;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.converters.ConversionException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Sends each scenario's requests to stock Dozer, and in other orders to one of our mappers for each
 * {@link Execution}. Ours must agree with each other always, and with Dozer unless there is a
 * {@link Verdict} that excuses it. Tests cap the share of each excuse.
 */
final class Comparison {
  enum Verdict {
    SAME_RESULT,
    SAME_FAILURE,
    /** See {@link Reference#wasAccidental}. */
    DOZERS_ACCIDENT,
    /** Dozer's result holds a value that does not fit its declared type, and ours does not. */
    DOZERS_WRONG_TYPE,
    /** Dozer trips over its own casts and reflection. */
    DOZERS_CRASH,
    /** Dozer has skipped a failing field under {@code stop-on-errors="false"}. */
    DOZERS_SKIP,
    /** Dozer refuses a value, which our builder's added conversions may take. */
    DOZERS_REFUSAL
  }

  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final Set<Verdict> excuses;
  private int requests;

  Comparison(Verdict... excuses) {
    this.excuses = Set.of(excuses);
  }

  void run(Scenario scenario, Function<Scenario, Mapper> ours) {
    Reference dozer = new Reference(scenario.stock());
    List<Outcome> actual = outcomesOfEveryExecution(scenario, ours);
    for (int i = 0; i < Scenario.REQUESTS; i++) {
      int request = i;
      Outcome expected = dozer.answer(mapper -> scenario.send(request, mapper));
      Verdict verdict =
          verdict(expected, dozer.wasAccidental(), actual.get(request))
              .or(() -> verdictOfNewDozer(scenario, request, actual.get(request)))
              .or(() -> excuseOfSwallowedFailure(scenario, request))
              .orElse(null);
      if (verdict == null) {
        actual.get(request).assertSameAs(expected, scenario.describe(request, Execution.DIRECT));
      }
      counts.merge(verdict, 1, Integer::sum);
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
          outcomes[request] = outcome;
        }
        outcome.assertSameAs(outcomes[request], scenario.describe(request, execution));
      }
    }
    return new ArrayList<>(List.of(outcomes));
  }

  /** Empty for a mismatch that nothing excuses. */
  private Optional<Verdict> verdict(Outcome expected, boolean accidental, Outcome actual) {
    if (actual.lines().equals(expected.lines())) {
      return Optional.of(expected.failure() == null ? Verdict.SAME_RESULT : Verdict.SAME_FAILURE);
    }
    if (accidental) {
      return ifAllowed(Verdict.DOZERS_ACCIDENT);
    }
    return expected.wrongTypes() > actual.wrongTypes()
        ? ifAllowed(Verdict.DOZERS_WRONG_TYPE)
        : excuseOf(expected.failure());
  }

  /** Dozer's answer can depend on its earlier calls, and ours must not. Its first one counts. */
  private Optional<Verdict> verdictOfNewDozer(Scenario scenario, int request, Outcome actual) {
    Reference dozer = new Reference(scenario.stock());
    Outcome expected = dozer.answer(mapper -> scenario.send(request, mapper));
    return verdict(expected, dozer.wasAccidental(), actual);
  }

  private Optional<Verdict> excuseOfSwallowedFailure(Scenario scenario, int request) {
    Scenario strict = scenario.stoppingOnErrors();
    boolean skipped =
        !strict.xml().equals(scenario.xml())
            && new Reference(strict.stock()).answer(dozer -> strict.send(request, dozer)).failure()
                != null;
    return skipped ? ifAllowed(Verdict.DOZERS_SKIP) : Optional.empty();
  }

  private Optional<Verdict> excuseOf(Throwable dozersFailure) {
    if (dozersFailure == null) {
      return Optional.empty();
    }
    return ifAllowed(
        dozersFailure instanceof ConversionException
            ? Verdict.DOZERS_REFUSAL
            : Verdict.DOZERS_CRASH);
  }

  private Optional<Verdict> ifAllowed(Verdict excuse) {
    return Optional.of(excuse).filter(excuses::contains);
  }

  /** The percentage of requests with that verdict. */
  double share(Verdict verdict) {
    return 100.0 * counts.getOrDefault(verdict, 0) / requests;
  }

  @Override
  public String toString() {
    return counts + " of " + requests + " requests";
  }
}
