package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.KotlinClasses;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.xml.Problems;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks the pairs that the start-up check cannot see: those matched by name, and subclasses. When
 * a pair is first planned, it and the pairs that its declared types lead to are checked, whatever
 * the values of that call. A finding is logged once. Safe for any number of threads.
 */
public final class FirstUseCheck implements Consumer<PairPlan> {
  /** Ends the search for a class such as {@code Box<T>} that holds a {@code Box<List<T>>}. */
  private static final int MOST_PAIRS_AHEAD = 500;

  private final Planner planner;
  private final boolean failOnUnmaskedSecrets;
  private final Set<ClassPair> checkedAtStartUp = ConcurrentHashMap.newKeySet();
  private final Set<ClassPair> visited = ConcurrentHashMap.newKeySet();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  FirstUseCheck(Planner planner, boolean failOnUnmaskedSecrets) {
    this.planner = planner;
    this.failOnUnmaskedSecrets = failOnUnmaskedSecrets;
  }

  /** Notes a pair that the start-up check has covered in full. */
  void skip(ClassPair pair) {
    checkedAtStartUp.add(pair);
  }

  /** Notes what the start-up check has reported. */
  void skip(Finding finding) {
    reported.add(finding.message());
  }

  /** Throws for a pair that must not be mapped. */
  @Override
  public void accept(PairPlan plan) {
    if (failOnUnmaskedSecrets) {
      for (FieldPlan field : plan.fields()) {
        Finding secret = UnmaskedSecrets.in(field, planner);
        if (secret != null && secret.kind() == Finding.Kind.UNMASKED_SECRET) {
          throw new IncompatibleValueException(secret.message());
        }
      }
    }
    if (!Problems.LOG.isWarnEnabled() || !visited.add(plan.pair())) {
      return;
    }
    Deque<ClassPair> ahead = new ArrayDeque<>(List.of(plan.pair()));
    for (int count = 0; count < MOST_PAIRS_AHEAD && !ahead.isEmpty(); count++) {
      ClassPair pair = ahead.remove();
      try {
        check(count == 0 ? plan : planner.preview(pair), ahead);
      } catch (RuntimeException | LinkageError unplannable) {
        // No call may ever need this pair. One that does will report the failure itself.
        Problems.LOG.debug("Cannot check {}", pair, unplannable);
      }
    }
    ahead.forEach(visited::remove);
  }

  private void check(PairPlan plan, Deque<ClassPair> ahead) {
    if (plan.pair().filling() == ClassPair.Filling.MODULE_BUILDER) {
      return;
    }
    if (!checkedAtStartUp.contains(plan.pair())) {
      UnfilledProperties unfilled = new UnfilledProperties(planner, plan);
      unfilled.findings().forEach(this::log);
      unfilled.advice().forEach(this::log);
    }
    Class<?> target = plan.pair().targetClass();
    if (plan.pair().filling() != ClassPair.Filling.OBJECT
        && KotlinClasses.hasUnknownDefaults(target)) {
      log(
          new Finding(
              Finding.Kind.ADVICE,
              null,
              "%s to %s ignores the default arguments of that Kotlin class. Add org.jetbrains.kotlin:kotlin-metadata-jvm."
                  .formatted(Types.name(plan.pair().source()), Types.name(target))));
    }
    for (FieldPlan field : plan.fields()) {
      log(UnmaskedSecrets.in(field, planner));
      DeclaredTypeCheck types = new DeclaredTypeCheck(planner, field);
      if (types.finding() != null && !isDeclared(field.origin().getClassMap())) {
        log(types.finding());
      }
      for (ClassPair nested : types.nestedPairs()) {
        if (!visited.contains(nested) && !planner.hasRulesForSubclassesOf(nested.source())) {
          visited.add(nested);
          ahead.add(nested);
        }
      }
    }
  }

  /** The start-up check has seen the types of a declared mapping's fields, in both directions. */
  private boolean isDeclared(ClassMap mapping) {
    return planner.model().declared().all().contains(mapping);
  }

  private void log(@Nullable Finding finding) {
    if (finding != null && reported.add(finding.message())) {
      Problems.LOG.warn("{}", finding.message());
    }
  }
}
