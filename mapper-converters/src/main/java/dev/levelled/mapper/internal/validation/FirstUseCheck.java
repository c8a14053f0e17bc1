package dev.levelled.mapper.internal.validation;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Problems;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Checks the pairs that the start-up check cannot see, as each is first planned: those matched by
 * name, and subclasses. A finding is logged once. Safe for any number of threads.
 */
public final class FirstUseCheck implements Consumer<PairPlan> {
  private final Planner planner;
  private final boolean failOnUnmaskedSecrets;
  private final Set<ClassPair> checked = ConcurrentHashMap.newKeySet();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  FirstUseCheck(Planner planner, boolean failOnUnmaskedSecrets) {
    this.planner = planner;
    this.failOnUnmaskedSecrets = failOnUnmaskedSecrets;
  }

  /** Notes a pair that the start-up check has covered in full. */
  void skip(ClassPair pair) {
    checked.add(pair);
  }

  /** Notes what the start-up check has reported. */
  void skip(Finding finding) {
    reported.add(finding.message());
  }

  /** Throws for a pair that must not be mapped. */
  @Override
  public void accept(PairPlan plan) {
    if (checked.contains(plan.pair())
        || plan.pair().filling() == ClassPair.Filling.MODULE_BUILDER) {
      return;
    }
    List<Finding> findings = new UnfilledProperties(planner, plan.pair()).findings();
    for (FieldPlan field : plan.fields()) {
      Finding secret = UnmaskedSecrets.in(field, planner);
      if (secret != null && failOnUnmaskedSecrets) {
        throw new IncompatibleValueException(secret.message());
      } else if (secret != null) {
        findings.add(secret);
      }
    }
    for (Finding finding : findings) {
      if (reported.add(finding.message())) {
        Problems.LOG.warn("{}", finding.message());
      }
    }
  }
}
