package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.callStatic;
import static dev.levelled.compiler.internal.bytecode.Expression.literal;
import static java.util.Objects.requireNonNull;

import dev.levelled.compiler.internal.bytecode.MethodBody.Variable;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.FieldFailure;
import dev.levelled.mapper.internal.execution.IdentityTable;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the loop of an {@link ElementsStep} that merges and removes nothing, as a method of its
 * own. The loop appends to an {@code ArrayList}, of which the step makes a set or array if need be.
 */
final class ListWriter {
  private static final MethodType APPEND =
      MethodType.methodType(
          void.class, Collection.class, ArrayList.class, Object.class, MappingCall.class);

  private final ElementsStep step;
  private final MethodBody code;
  private final Variable sources;
  private final Variable results;
  private final Variable call;
  private final ValueWriter values;

  /** The position of the element that is being mapped. */
  private final Variable index;

  /** The class of the first element that was met, and its step. */
  private final @Nullable Class<?> usual;

  private final @Nullable Step usualStep;

  ListWriter(MethodBody caller, ElementsStep step) {
    this.step = step;
    code = caller.file().staticMethod(caller.getName() + "$elements", APPEND);
    sources = code.parameter(0);
    results = code.parameter(1);
    call = code.parameter(3);
    values = new ValueWriter(code, code.parameter(2), call);
    index = code.let(literal(0));
    usual = step.elements().firstClass();
    usualStep = usual == null ? null : ValueWriter.stepOf(step.elements(), usual);
  }

  /** Writes the method for a source collection of exactly that class. */
  MethodBody write(Class<?> collection) {
    PairExecutor pair = ValueWriter.simplePair(usualStep);
    Expression iterator = sources.invoke("iterator");
    if (usualStep instanceof BeanStep beans
        && pair != null
        && pair.isFlat()
        && collection == ArrayList.class) {
      appendNewFlatBeans(pair, beans.plan().mapId());
      code.when(index.isLessThan(sources.invoke("size")).not(), code::returnValue);
      iterator = sources.cast(ArrayList.class).invoke("listIterator", index);
    }
    Variable rest = code.declare(Iterator.class);
    code.assign(rest, iterator);
    code.loop(rest.invoke("hasNext").isTrue(), () -> append(code.let(rest.invoke("next"))));
    code.end();
    return code;
  }

  /** Maps as many of the first elements as {@link IdentityTable#rememberSources} takes. */
  private void appendNewFlatBeans(PairExecutor pair, @Nullable String mapId) {
    Class<?> type = pair.plan().pair().source();
    Expression list = sources.cast(ArrayList.class);
    Expression bit = literal(IdentityTable.classBit(type));
    Variable firstEntry = code.let(call.invoke("size"));
    Variable count = code.let(call.invoke("rememberSources", list, literal(type), bit));
    Variable target = code.declare(Object.class);
    Expression source = call.invoke("setTarget", firstEntry.plus(index), target, literal(mapId));
    code.loop(
        index.isLessThan(count),
        () -> {
          atIndex(
              () -> {
                code.assign(target, Accessors.call(requireNonNull(pair.plan().constructor())));
                code.run(ValueWriter.mapperOf(pair).invoke("fill", source, target, call));
              });
          code.run(results.invoke("add", target));
        });
  }

  private void append(Variable element) {
    Variable result = code.declare(Object.class);
    atIndex(() -> map(element, result));
    Runnable add = () -> code.run(results.invoke("add", result));
    if (step.plan().keepsNull()) {
      add.run();
    } else {
      code.when(result.isNull().not(), add);
    }
  }

  private void map(Variable element, Variable result) {
    Label other = code.newLabel();
    Label done = code.newLabel();
    if (usual != null
        && usualStep != null
        && (usualStep instanceof PlainStep || ValueWriter.simplePair(usualStep) != null)) {
      code.jumpIf(element.isNull(), other);
      code.jumpIf(element.hasClass(usual).not(), other);
      values.byStep(usualStep, usual, element, null, result);
      code.goTo(done);
    }
    code.mark(other);
    values.byLookUp(step.elements(), element, null, result);
    code.mark(done);
  }

  /** Puts the index into the path of whatever the body throws, and then moves it on. */
  private void atIndex(Runnable body) {
    code.attempt(
        body, thrown -> code.throwing(callStatic(FieldFailure.class, "atElement", thrown, index)));
    code.increment(index);
  }
}
