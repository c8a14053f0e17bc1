package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.plan.PairPlan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the plan of one class pair, and has it compiled once it is hot. */
public final class PairExecutor {
  private final PairPlan plan;
  private final List<PartExecutor> parts;
  private final @Nullable PlanCompiler compiler;

  /** Not volatile: either mapper is right, and a generated one has no state of its own. */
  private BeanMapper mapper = new FromPlan();

  /** Threads may lose counts, which only puts the switch off. */
  private int runs;

  private boolean compilerAsked;

  PairExecutor(PairPlan plan, List<PartExecutor> parts, @Nullable PlanCompiler compiler) {
    this.plan = plan;
    this.parts = parts;
    this.compiler = compiler;
  }

  public PairPlan plan() {
    return plan;
  }

  public List<PartExecutor> parts() {
    return parts;
  }

  public BeanMapper mapper() {
    // A thread that found this executor through a data race may not see the first mapper yet.
    BeanMapper current = mapper;
    return current != null ? current : new FromPlan();
  }

  /** {@link BeanMapper#create}, by reflection and at any depth. */
  public Object createFromPlan(Object source, @Nullable String key, @Nullable MappingCall call) {
    Object target = Members.construct(requireNonNull(plan.constructor()));
    return fill(source, target, key, MappingCall.orNew(call));
  }

  /** Remembers and fills a target; returns it, or {@link Signal#SUSPENDED}. */
  Object fill(Object source, Object target, @Nullable String key, MappingCall call) {
    call.remember(source, target, key);
    if (call.isDeep()) {
      Object done = call.deeper(() -> PartExecutor.runAll(parts, 0, source, target, call));
      return done == Signal.SUSPENDED ? call.later(none -> target) : target;
    }
    call.descend();
    try {
      mapper().fill(source, target, call);
    } finally {
      call.ascend();
    }
    return target;
  }

  /** The mapper to use from now on. */
  private synchronized BeanMapper compile(PlanCompiler with) {
    if (!compilerAsked) {
      compilerAsked = true;
      mapper = Objects.requireNonNullElse(with.compile(this), mapper);
    }
    runs = Integer.MIN_VALUE;
    return mapper;
  }

  private final class FromPlan extends BeanMapper {
    @Override
    public Object create(Object source, @Nullable String key, @Nullable MappingCall call) {
      return createFromPlan(source, key, call);
    }

    @Override
    public void fill(Object source, Object target, MappingCall call) {
      BeanMapper next =
          compiler != null && runs++ >= compiler.threshold() ? compile(compiler) : this;
      if (next instanceof FromPlan) {
        PartExecutor.runAll(parts, 0, source, target, call);
      } else {
        next.fill(source, target, call);
      }
    }
  }
}
