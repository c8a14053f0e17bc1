package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.events.EventListener;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes, for one engine, what runs each plan, and holds what all of those share. */
final class Executors {
  private final Planner planner;
  private final @Nullable PlanCompiler compiler;
  private final NestedMapper nested;
  private final List<EventListener> listeners;
  private final @Nullable CustomFieldMapper fieldMapper;
  private final PropertyAccess properties;
  private final Map<ClassPair, PairExecutor> pairs = new ConcurrentHashMap<>();

  Executors(Planner planner, @Nullable PlanCompiler compiler, NestedMapper nested) {
    this.planner = planner;
    this.compiler = compiler;
    this.nested = nested;
    listeners = List.copyOf(planner.model().context().getEventListeners());
    fieldMapper = planner.model().context().getCustomFieldMapper();
    properties = new PropertyAccess(planner.model());
  }

  Planner planner() {
    return planner;
  }

  NestedMapper nested() {
    return nested;
  }

  List<EventListener> listeners() {
    return listeners;
  }

  Collection<PairExecutor> pairs() {
    return List.copyOf(pairs.values());
  }

  /** The one executor of a pair, which is planned when it is first asked for. */
  PairExecutor pair(ClassPair pair) {
    PairExecutor known = pairs.get(pair);
    if (known != null) {
      return known;
    }
    // Not computeIfAbsent: planning loads classes, whose initialisers may map.
    PairPlan plan = planner.pair(pair);
    PairExecutor made = new PairExecutor(plan, parts(plan), compiler);
    return Objects.requireNonNullElse(pairs.putIfAbsent(pair, made), made);
  }

  /** An executor of the fields that go to the constructor of the plan's target. */
  PairExecutor arguments(PairPlan plan) {
    PairPlan only = new PairPlan(plan.pair(), List.of(), List.copyOf(plan.arguments()), null, null);
    return new PairExecutor(only, parts(only), null);
  }

  private List<PartExecutor> parts(PairPlan plan) {
    List<PartExecutor> parts = new ArrayList<>();
    if (plan.converter() != null) {
      parts.add(new ConverterStep(plan.converter(), nested));
    }
    for (PairPlan.Part part : plan.parts()) {
      parts.add(
          part instanceof PairPlan.Group group
              ? new GroupExecutor(group.fields().stream().map(this::field).toList())
              : field((FieldPlan) part));
    }
    return List.copyOf(parts);
  }

  private FieldExecutor field(FieldPlan plan) {
    return new FieldExecutor(
        plan, dispatcher(Destination.of(plan)), properties, listeners, fieldMapper);
  }

  ValueDispatcher dispatcher(Destination at) {
    return new ValueDispatcher(this, at);
  }

  Step step(ValuePlan plan) {
    return Steps.of(plan, this);
  }
}
