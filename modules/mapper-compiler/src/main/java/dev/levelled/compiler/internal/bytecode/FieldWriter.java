package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.callStatic;
import static dev.levelled.compiler.internal.bytecode.Expression.constant;

import dev.levelled.compiler.internal.bytecode.MethodBody.Variable;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.NoResult;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the method of one field, which does what {@link FieldExecutor#run} does. Null and values
 * of the usual class go straight to their steps. Any other value looks its step up.
 */
final class FieldWriter {
  private static final Expression SKIP = constant(NoResult.SKIP, Object.class);

  private final MethodBody code;
  private final FieldExecutor field;
  private final Expression executor;
  private final Variable source;
  private final Variable target;
  private final Variable call;
  private final boolean mayLackCall;
  private final AccessWriter access;
  private final ValueWriter values;

  /** The end of the method. */
  private final Label done = new Label();

  /** The method's parameters are the source, the target and the call. */
  FieldWriter(MethodBody code, FieldExecutor field, boolean mayLackCall) {
    this.code = code;
    this.field = field;
    this.mayLackCall = mayLackCall;
    executor = constant(field, FieldExecutor.class);
    source = code.parameter(0);
    target = code.parameter(1);
    call = code.parameter(2);
    access = new AccessWriter(code, field, source, target);
    values = new ValueWriter(code, target, call);
  }

  void write() {
    code.attempt(this::map, thrown -> code.run(executor.invoke("failed", thrown)));
    code.mark(done);
  }

  private void map() {
    // The usual class is that of the first value met, or else the declared one if that is scalar.
    Class<?> declared = Types.boxed(field.plan().source().type());
    boolean scalar = Scalars.isScalar(declared) && !Modifier.isAbstract(declared.getModifiers());
    Class<?> met = field.values().firstClass();
    Class<?> usual = met == null && scalar ? declared : met;
    Step step =
        usual == null || field.plan().iterates() ? null : ValueWriter.stepOf(field.values(), usual);
    Variable value = access.readSource();
    if (field.fieldMapper() != null) {
      code.jumpIf(executor.invoke("isTakenOver", value, source, target).isTrue(), done);
    }
    if (field.plan().iterates()) {
      assignByExecutor(value);
    } else {
      store(convert(value, usual, step));
    }
  }

  private Variable convert(Variable value, @Nullable Class<?> usual, @Nullable Step step) {
    Variable result = code.declare(Object.class);
    Label other = code.newLabel();
    Label converted = code.newLabel();
    if (ValueWriter.stepOf(field.values(), null) instanceof PlainStep ofNull) {
      code.when(value.isNull(), () -> convertBy(ofNull, Void.class, value, result, converted));
    } else {
      code.jumpIf(value.isNull(), other);
    }
    if (usual != null && step != null) {
      code.when(value.hasClass(usual), () -> convertBy(step, usual, value, result, converted));
    }

    code.mark(other);
    if (step instanceof PlainStep
        && Modifier.isFinal(Types.boxed(field.plan().source().type()).getModifiers())) {
      assignByExecutor(
          value); // A final class leaves next to no other value, so this is kept short.
      code.goTo(done);
    } else {
      requireCall();
      values.byLookUp(field.values(), value, access::readExisting, result);
      code.jumpIf(result.isSameAs(SKIP), done);
    }
    code.mark(converted);
    return result;
  }

  @SuppressWarnings("ReferenceEquality")
  private void convertBy(Step step, Class<?> type, Variable value, Variable result, Label next) {
    if (!(step instanceof PlainStep)) {
      requireCall();
    }
    values.byStep(step, type, value, step.readsExisting() ? access.readExisting() : null, result);
    if (!(step == PlainStep.SAME || step instanceof BeanStep || step instanceof ElementsStep)) {
      code.jumpIf(result.isSameAs(SKIP), done);
    }
    code.goTo(next);
  }

  private void store(Variable result) {
    if (field.filtersResults()) {
      code.assign(result, executor.invoke("toWrite", result));
      code.jumpIf(result.isSameAs(SKIP), done);
    }
    if (field.listeners().isEmpty()) {
      access.write(result);
    } else {
      code.run(executor.invoke("beforeWrite", result, source, target));
      access.write(result);
      code.run(executor.invoke("afterWrite", result, source, target));
    }
  }

  private void assignByExecutor(Variable value) {
    requireCall();
    code.run(executor.invoke("assign", value, source, target, call));
  }

  private void requireCall() {
    if (mayLackCall) {
      code.assign(call, callStatic(MappingCall.class, "orStarted", call, source, target));
    }
  }
}
