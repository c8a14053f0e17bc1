package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.PairPlan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the plan of one class pair, and has it compiled once it is hot. */
public final class PairExecutor {
  /**
   * After this many calls of a method, Java 17's reflection writes a class for it. A lambda costs
   * about the same, so this is when {@link WarmParts} take over.
   */
  private static final int RUNS_BY_REFLECTION = 15;

  private final PairPlan plan;
  private final List<PartExecutor> parts;
  private final @Nullable PlanCompiler compiler;
  private final int sourceBit;

  /** Not volatile: either mapper is right, and a generated one has no state of its own. */
  private BeanMapper mapper = new FromPlan();

  /** How many beans have been mapped. A count lost between threads only delays compiling. */
  private int runs;

  private boolean compilerAsked;

  PairExecutor(PairPlan plan, List<PartExecutor> parts, @Nullable PlanCompiler compiler) {
    this.plan = plan;
    this.parts = parts;
    this.compiler = compiler;
    sourceBit = IdentityTable.classBit(plan.pair().source());
  }

  public PairPlan plan() {
    return plan;
  }

  public List<PartExecutor> parts() {
    return parts;
  }

  /** Whether the source holds plain values only, and so leads to no other bean. */
  public boolean isFlat() {
    return parts.stream()
        .allMatch(
            part ->
                part instanceof FieldExecutor field
                    && Scalars.isScalar(Types.raw(field.plan().source().type())));
  }

  public BeanMapper mapper() {
    // A thread that found this executor through a data race may not see the first mapper yet.
    BeanMapper current = mapper;
    return current != null ? current : new FromPlan();
  }

  static boolean isGenerated(BeanMapper mapper) {
    return !(mapper instanceof FromPlan);
  }

  /** {@link BeanMapper#create}, by reflection and at any depth. */
  public Object createFromPlan(Object source, @Nullable String key, @Nullable MappingCall call) {
    Object target = Members.construct(requireNonNull(plan.constructor()));
    return fill(source, target, key, MappingCall.orNew(call));
  }

  /** Remembers and fills a target; returns it, or {@link NoResult#SUSPENDED}. */
  Object fill(Object source, Object target, @Nullable String key, MappingCall call) {
    call.remember(source, sourceBit, target, key);
    if (call.isDeep()) {
      Object done = call.runOnAgenda(() -> PartExecutor.runAll(parts, 0, source, target, call));
      return done == NoResult.SUSPENDED ? call.later(none -> target) : target;
    }
    call.descend();
    try {
      mapper().fill(source, target, call);
    } finally {
      call.ascend();
    }
    return target;
  }

  /**
   * The generated mapper, for a class that is being written to call; null if the pair is far from
   * hot, or is being compiled itself.
   */
  public @Nullable BeanMapper generated() {
    if (compiler != null && runs >= compiler.threshold() / 2) {
      compile(compiler);
    }
    return isGenerated(mapper()) ? mapper : null;
  }

  /**
   * The mapper to use from now on. One lock serves all pairs, as compiling one may compile more.
   */
  private BeanMapper compile(PlanCompiler with) {
    synchronized (with) {
      if (!compilerAsked) {
        compilerAsked = true;
        mapper = Objects.requireNonNullElse(with.compile(this), mapper);
        if (!isGenerated(mapper)) {
          runs = Integer.MIN_VALUE; // Spares later beans the lock.
        }
      }
      return mapper;
    }
  }

  /** Runs the parts one by one, until the pair is compiled. */
  private final class FromPlan extends BeanMapper {
    /** Not volatile: a thread that misses it goes on by reflection, and it is immutable. */
    private @Nullable WarmParts warm;

    private int runsByReflection;

    @Override
    public Object create(Object source, @Nullable String key, @Nullable MappingCall call) {
      WarmParts known = warm;
      return known == null || !known.canConstruct()
          ? createFromPlan(source, key, call)
          : PairExecutor.this.fill(source, known.construct(), key, MappingCall.orNew(call));
    }

    @Override
    public void fill(Object source, Object target, MappingCall call) {
      BeanMapper next =
          compiler != null && runs++ >= compiler.threshold() ? compile(compiler) : this;
      WarmParts known = warm;
      if (isGenerated(next)) {
        next.fill(source, target, call);
      } else if (known != null) {
        known.fill(source, target, call);
      } else {
        PartExecutor.runAll(parts, 0, source, target, call);
        if (++runsByReflection >= RUNS_BY_REFLECTION) {
          warm = new WarmParts(plan, parts);
        }
      }
    }
  }
}
