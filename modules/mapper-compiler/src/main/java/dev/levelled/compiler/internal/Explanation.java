package dev.levelled.compiler.internal;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.execution.MappingEngine;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text of {@code explain()}, read from the plans that the mapper runs. */
public final class Explanation {
  private final MappingEngine engine;
  private final HotPlanCompiler compiler;

  public Explanation(MappingEngine engine, HotPlanCompiler compiler) {
    this.engine = engine;
    this.compiler = compiler;
  }

  public String text() {
    Planner planner = engine.planner();
    Map<String, String> lines = new TreeMap<>();
    for (ClassMap mapping : planner.model().declared().all()) {
      ClassPair pair = planner.declaredPair(mapping);
      try {
        lines.put(pair.toString(), describe(planner.pair(pair)));
      } catch (MappingException e) {
        lines.put(pair.toString(), "fails: " + e.getMessage() + "\n");
      }
    }
    for (PairExecutor executor : engine.pairs()) {
      lines.put(executor.plan().pair().toString(), describe(executor.plan()));
    }
    if (lines.isEmpty()) {
      return "No mapping is declared, and no pair has been mapped yet.\n";
    }
    StringBuilder text = new StringBuilder();
    lines.forEach((pair, description) -> text.append(pair).append(": ").append(description));
    return text.toString();
  }

  private String describe(PairPlan plan) {
    String failure = compiler.failureOf(plan.pair());
    if (failure != null) {
      return "runs from its plan, as its class could not be made: " + failure + "\n";
    }
    StringBuilder exceptions = new StringBuilder();
    for (FieldPlan field : plan.fields()) {
      String exception = exception(field);
      if (exception != null) {
        exceptions.append("  ").append(field).append(' ').append(exception).append('\n');
      }
    }
    return exceptions.isEmpty() ? "compiled\n" : "compiled, except\n" + exceptions;
  }

  private @Nullable String exception(FieldPlan field) {
    for (Access side : List.of(field.source(), field.target())) {
      if (side instanceof Access.Impossible impossible) {
        return "fails: " + impossible.reason();
      }
      if (side instanceof Access.Described described) {
        return "is reached through " + Types.name(described.descriptor().getClass());
      }
    }
    try {
      engine.planner().builtInRule(field);
      return null;
    } catch (IncompatibleValueException e) {
      return "fails: " + e.reason();
    }
  }
}
