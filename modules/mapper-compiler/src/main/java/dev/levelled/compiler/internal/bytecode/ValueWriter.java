package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.NULL;
import static dev.levelled.compiler.internal.bytecode.Expression.constant;
import static dev.levelled.compiler.internal.bytecode.Expression.literal;

import dev.levelled.compiler.internal.bytecode.MethodBody.Variable;
import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.IdentityTable;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import dev.levelled.mapper.internal.execution.ValueDispatcher;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the mapping of one value into a result. New beans and collections are written out, so that
 * each has a call site of its own for the JIT compiler to inline. Everything else calls its step.
 *
 * @param parent the target whose field the value is for
 */
record ValueWriter(MethodBody code, Variable parent, Variable call) {
  /** The step for a class or for null; null if there is none, which such a value will report. */
  static @Nullable Step stepOf(ValueDispatcher values, @Nullable Class<?> type) {
    try {
      return type == null ? values.stepFor(null) : values.get(type);
    } catch (RuntimeException unmappable) {
      return null;
    }
  }

  /**
   * The pair, if all that the step does for an empty place is to find or else create its target.
   */
  static @Nullable PairExecutor simplePair(@Nullable Step step) {
    return step instanceof BeanStep bean && bean.plan().reuse() == ValuePlan.Reuse.ANY
        ? bean.creatingPair()
        : null;
  }

  /** A pair's mapper: the generated one as a constant, or else whichever it has by then. */
  static Expression mapperOf(PairExecutor pair) {
    BeanMapper generated = pair.compileIfWarm();
    return generated != null
        ? constant(generated, BeanMapper.class)
        : constant(pair, PairExecutor.class).invoke("mapper");
  }

  /**
   * Maps a value of exactly that class, by the step for that class.
   *
   * @param existing what the destination holds; null if it holds nothing, or need not be read
   */
  @SuppressWarnings("ReferenceEquality")
  void byStep(
      Step step, Class<?> type, Variable value, @Nullable Variable existing, Variable result) {
    if (step instanceof PlainStep plain) {
      Expression converted = constant(plain, PlainStep.class).invoke("convert", value);
      code.assign(result, step == PlainStep.SAME ? value : converted);
      return;
    }
    Expression held = existing == null ? NULL : existing;
    Label general = code.newLabel();
    Label done = code.newLabel();
    PairExecutor pair = simplePair(step);
    if (pair != null) {
      code.jumpIf(held.isNull().not(), general);
      findOrCreate(((BeanStep) step).plan(), pair, value, result);
      code.goTo(done);
    } else if (step instanceof ElementsStep elements
        && elements.plan().onlyAppends()
        && Collection.class.isAssignableFrom(type)) {
      Expression joining = constant(elements, ElementsStep.class);
      Variable results = code.let(joining.invoke("begin", value, held));
      code.jumpIf(results.isNull(), general);
      MethodBody loop = new ListWriter(code, elements).write(type);
      code.run(loop.calledWith(value, results, parent, call));
      code.assign(result, joining.invoke("finish", results, held));
      code.goTo(done);
    }
    code.mark(general);
    code.assign(result, constant(step, Step.class).invoke("map", value, held, parent, call));
    code.mark(done);
  }

  /** Maps a value of any class. What the destination holds is read only if the step asks for it. */
  void byLookUp(
      ValueDispatcher steps,
      Variable value,
      @Nullable Supplier<Variable> readExisting,
      Variable result) {
    Variable step = code.let(constant(steps, ValueDispatcher.class).invoke("stepFor", value));
    Variable existing = code.let(NULL);
    if (readExisting != null) {
      code.when(
          step.invoke("readsExisting").isTrue(), () -> code.assign(existing, readExisting.get()));
    }
    code.assign(result, step.invoke("map", value, existing, parent, call));
  }

  private void findOrCreate(
      ValuePlan.Bean bean, PairExecutor pair, Variable value, Variable result) {
    Expression bit = literal(IdentityTable.classBit(pair.plan().pair().source()));
    Expression mapId = literal(bean.mapId());
    code.assign(result, call.invoke("find", value, bit, literal(bean.type()), mapId));
    code.when(
        result.isNull(),
        () -> code.assign(result, mapperOf(pair).invoke("create", value, mapId, call)));
  }
}
