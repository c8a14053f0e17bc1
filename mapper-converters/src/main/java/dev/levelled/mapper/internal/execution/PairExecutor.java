package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.PairPlan;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the plan of one class pair, in a quicker way as the pair is used more: by reflection at
 * first, then through {@link SimpleField}s, and at last by a generated class if there is a
 * compiler.
 *
 * <p>The fields that change are not volatile. Every way gives the same results, so a thread that
 * misses a change, or loses a count, only stays with a slower way for longer.
 */
public final class PairExecutor extends BeanMapper {
  /**
   * After this many calls of a method, Java 17's reflection writes a class for it. A lambda costs
   * about the same, so this is when lambdas take over.
   */
  private static final int RUNS_BY_REFLECTION = 15;

  private final PairPlan plan;
  private final List<PartExecutor> parts;
  private final int sourceBit;

  private int runsByReflection;
  private @Nullable List<PartExecutor> partsByLambdas;
  private @Nullable Supplier<Object> constructorLambda;

  /** Null if there is none, or it has failed on this pair. */
  private @Nullable PlanCompiler compiler;

  private int runsUncompiled;
  private boolean compilerAsked;
  private @Nullable BeanMapper generated;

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

  /** The generated mapper if there is one by now, and otherwise this. */
  public BeanMapper mapper() {
    BeanMapper compiled = generated;
    return compiled != null ? compiled : this;
  }

  /** Unlike a generated mapper's, this works at any depth. */
  @Override
  public Object create(Object source, @Nullable String mapId, @Nullable MappingCall call) {
    return rememberAndFill(source, instantiate(), mapId, MappingCall.orNew(call));
  }

  private Object instantiate() {
    Supplier<Object> lambda = constructorLambda;
    if (lambda == null) {
      return Members.construct(requireNonNull(plan.constructor()));
    }
    try {
      return lambda.get();
    } catch (Throwable thrown) {
      throw FieldFailure.inAccessor(thrown);
    }
  }

  /** Returns the target, or {@link NoResult#SUSPENDED}. */
  Object rememberAndFill(Object source, Object target, @Nullable String mapId, MappingCall call) {
    call.remember(source, sourceBit, target, mapId);
    if (call.isDeep()) {
      return requireNonNull(
          call.runOnAgenda(
              () ->
                  call.then(PartExecutor.runAll(parts, 0, source, target, call), none -> target)));
    }
    call.descend();
    try {
      mapper().fill(source, target, call);
    } finally {
      call.ascend();
    }
    return target;
  }

  @Override
  public void fill(Object source, Object target, MappingCall call) {
    PlanCompiler with = compiler;
    BeanMapper compiled =
        with != null && runsUncompiled++ >= with.threshold() ? compile(with) : null;
    List<PartExecutor> quick = partsByLambdas;
    if (compiled != null) {
      compiled.fill(source, target, call);
    } else if (quick != null) {
      PartExecutor.runAll(quick, 0, source, target, call);
    } else {
      PartExecutor.runAll(parts, 0, source, target, call);
      if (++runsByReflection >= RUNS_BY_REFLECTION) {
        partsByLambdas = parts.stream().map(SimpleField::of).toList();
        constructorLambda = AccessorLambdas.constructor(plan.constructor());
      }
    }
  }

  /**
   * The generated mapper, so that the class of another pair can call it directly. A pair that is
   * halfway to being hot is compiled now. Null for a colder one, and for one being compiled.
   */
  public @Nullable BeanMapper compileIfWarm() {
    PlanCompiler with = compiler;
    return with != null && runsUncompiled >= with.threshold() / 2 ? compile(with) : null;
  }

  /** One lock serves all of a mapper's pairs, as compiling one may compile more. */
  private @Nullable BeanMapper compile(PlanCompiler with) {
    synchronized (with) {
      if (!compilerAsked) {
        compilerAsked = true;
        generated = with.compile(this);
        compiler = generated == null ? null : with;
      }
      return generated;
    }
  }
}
