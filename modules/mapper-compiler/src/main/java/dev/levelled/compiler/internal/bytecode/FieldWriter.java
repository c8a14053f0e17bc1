package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.NoResult;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the method of one field, which does what {@link FieldExecutor#run} does. Values of the
 * expected class go straight to their step; any other finds its step as it would in the executor.
 */
final class FieldWriter {
  private static final int CALL = 2;

  private final ClassFile file;
  private final String name;
  private final MethodBody code;
  private final FieldExecutor field;
  private final FieldPlan plan;
  private final boolean mayLackCall;
  private final AccessWriter access;
  private final int source;
  private final int target;

  FieldWriter(
      ClassFile file, String name, MethodBody code, FieldExecutor field, boolean mayLackCall) {
    this.file = file;
    this.name = name;
    this.code = code;
    this.field = field;
    this.plan = field.plan();
    this.mayLackCall = mayLackCall;
    source = code.argument(0);
    target = code.argument(1);
    access = new AccessWriter(code, field, source, target);
  }

  void write() {
    code.attempt(
        this::map,
        () -> {
          int thrown = code.store(Throwable.class);
          callField("failed", thrown);
          code.pop();
        });
  }

  private void map() {
    Class<?> declared = Types.boxed(plan.source().type());
    boolean scalar = Scalars.isScalar(declared) && !Modifier.isAbstract(declared.getModifiers());
    Class<?> met = field.values().firstClass();
    Class<?> expected = met != null ? met : scalar ? declared : null;
    Step usual =
        expected == null || plan.iterates() ? null : ValueWriter.stepOf(field.values(), expected);
    if (!field.isWatched()
        && expected == declared
        && usual instanceof PlainStep plain
        && plain.isIdentity()
        && access.copyPrimitive()) {
      return;
    }

    Label done = code.newLabel();
    int value = access.readSource();
    if (field.fieldMapper() != null) {
      callField("isTakenOver", value, source, target);
      code.ifZCmp(MethodBody.NE, done);
    }
    if (plan.iterates()) {
      assignByExecutor(value);
    } else {
      store(convert(value, expected, usual, done), done);
    }
    code.mark(done);
  }

  /** Maps the value into a new local, unless it is mapped and written by the executor. */
  private int convert(int value, @Nullable Class<?> expected, @Nullable Step usual, Label done) {
    int result = code.local(Object.class);
    Label converted = code.newLabel();
    Label other = code.newLabel();
    ValueWriter values = new ValueWriter(file, name, code, target);

    Label present = code.newLabel();
    code.loadLocal(value);
    code.ifNonNull(present);
    if (ValueWriter.stepOf(field.values(), null) instanceof PlainStep ofNull) {
      plain(values, ofNull, value, result, done);
      code.goTo(converted);
    } else {
      code.goTo(other);
    }
    code.mark(present);
    if (expected != null && usual != null) {
      code.ifNotOfClass(value, expected, other);
      if (usual instanceof PlainStep plain) {
        plain(values, plain, value, result, done);
      } else {
        requireCall();
        values.byStep(usual, expected, value, existing(usual.readsExisting()), result);
        if (!(usual instanceof BeanStep || usual instanceof ElementsStep)) {
          code.ifNoResult(result, NoResult.SKIP, done);
        }
      }
      code.goTo(converted);
    }

    code.mark(other);
    if (usual instanceof PlainStep
        && Modifier.isFinal(Types.boxed(plan.source().type()).getModifiers())) {
      assignByExecutor(value); // Next to never, so it is kept short.
      code.goTo(done);
    } else {
      requireCall();
      values.dispatched(field.values(), value, () -> existing(true), result);
      code.ifNoResult(result, NoResult.SKIP, done);
    }
    code.mark(converted);
    return result;
  }

  private void plain(ValueWriter values, PlainStep step, int value, int result, Label done) {
    values.plain(step, value, result);
    if (!step.isIdentity()) {
      code.ifNoResult(result, NoResult.SKIP, done);
    }
  }

  private int existing(boolean needed) {
    if (needed) {
      return access.readExisting();
    }
    code.pushNull();
    return code.store(Object.class);
  }

  private void store(int result, Label done) {
    if (field.filtersResults()) {
      callField("toWrite", result);
      code.storeLocal(result);
      code.ifNoResult(result, NoResult.SKIP, done);
    }
    if (field.hasListeners()) {
      callField("beforeWrite", result, source, target);
    }
    access.write(result);
    if (field.hasListeners()) {
      callField("afterWrite", result, source, target);
    }
  }

  private void assignByExecutor(int value) {
    requireCall();
    code.pushConstant(field, FieldExecutor.class);
    code.load(value, source, target);
    code.loadArg(CALL);
    code.invoke(FieldExecutor.class, "assign");
    code.pop();
  }

  private void requireCall() {
    if (mayLackCall) {
      code.loadArg(CALL);
      code.load(source, target);
      code.invoke(MappingCall.class, "orStarted");
      code.storeArg(CALL);
    }
  }

  private void callField(String method, int... locals) {
    code.pushConstant(field, FieldExecutor.class);
    code.load(locals);
    code.invoke(FieldExecutor.class, method);
  }
}
