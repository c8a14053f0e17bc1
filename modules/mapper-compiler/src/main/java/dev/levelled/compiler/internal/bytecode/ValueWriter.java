package dev.levelled.compiler.internal.bytecode;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.IdentityTable;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import dev.levelled.mapper.internal.execution.ValueDispatcher;
import java.util.Collection;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the mapping of one value from a local into a local, in a method whose third argument is
 * the call. New beans and collections are written out, so that each has a call site of its own for
 * the JIT compiler to inline; everything else calls its step.
 */
final class ValueWriter {
  private static final int CALL = 2;

  private final ClassFile file;
  private final String name;
  private final MethodBody code;
  private final int parent;

  ValueWriter(ClassFile file, String name, MethodBody code, int parent) {
    this.file = file;
    this.name = name;
    this.code = code;
    this.parent = parent;
  }

  /** The step for a class or for null; null if there is none, which such a value will report. */
  static @Nullable Step stepOf(ValueDispatcher values, @Nullable Class<?> type) {
    try {
      return type == null ? values.stepOfNull() : values.stepOf(type);
    } catch (RuntimeException unmappable) {
      return null;
    }
  }

  void plain(PlainStep step, int value, int result) {
    if (step.isIdentity()) {
      code.loadLocal(value);
    } else {
      code.pushConstant(step, PlainStep.class);
      code.loadLocal(value);
      code.invoke(PlainStep.class, "convert");
    }
    code.storeLocal(result);
  }

  /** For a value of exactly that class, which the step is for. */
  void byStep(Step step, Class<?> type, int value, int existing, int result) {
    Label general = code.newLabel();
    Label done = code.newLabel();
    PairExecutor pair = step instanceof BeanStep bean ? bean.simplePair() : null;
    if (pair != null) {
      code.loadLocal(existing);
      code.ifNonNull(general);
      newBean((BeanStep) step, pair, value, result);
      code.goTo(done);
    } else if (step instanceof ElementsStep elements
        && elements.plan().onlyAppends()
        && Collection.class.isAssignableFrom(type)) {
      new ListWriter(file, name + "$elements", elements, type)
          .call(code, value, existing, parent, result, general);
      code.goTo(done);
    }
    code.mark(general);
    code.pushConstant(step, Step.class);
    callStep(value, existing, result);
    code.mark(done);
  }

  /** For a value of any class. The existing value is read only if the step asks for it. */
  void dispatched(
      ValueDispatcher values, int value, @Nullable IntSupplier readExisting, int result) {
    code.pushConstant(values, ValueDispatcher.class);
    code.loadLocal(value);
    code.invoke(ValueDispatcher.class, "stepFor");
    int step = code.store(Step.class);
    code.pushNull();
    int existing = code.store(Object.class);
    if (readExisting != null) {
      Label ready = code.newLabel();
      code.loadLocal(step);
      code.invoke(Step.class, "readsExisting");
      code.ifZCmp(MethodBody.EQ, ready);
      code.loadLocal(readExisting.getAsInt());
      code.storeLocal(existing);
      code.mark(ready);
    }
    code.loadLocal(step);
    callStep(value, existing, result);
  }

  private void callStep(int value, int existing, int result) {
    code.load(value, existing, parent);
    code.loadArg(CALL);
    code.invoke(Step.class, "map");
    code.storeLocal(result);
  }

  void newBean(BeanStep step, PairExecutor pair, int value, int result) {
    Label known = code.newLabel();
    code.loadArg(CALL);
    code.loadLocal(value);
    code.push(IdentityTable.classBit(pair.plan().pair().source()));
    code.pushClass(step.reusable());
    code.push(step.mapId()); // A literal is interned, as keys must be.
    code.invoke(MappingCall.class, "find");
    code.storeLocal(result);
    code.loadLocal(result);
    code.ifNonNull(known);
    if (pair.isFlat()) {
      code.callAccessor(requireNonNull(pair.plan().constructor()));
      code.storeLocal(result);
      code.loadArg(CALL);
      code.loadLocal(value);
      code.push(IdentityTable.classBit(pair.plan().pair().source()));
      code.loadLocal(result);
      code.push(step.mapId());
      code.invoke(MappingCall.class, "remember");
      code.pushMapper(pair);
      code.load(value, result);
      code.loadArg(CALL);
      code.invoke(BeanMapper.class, "fill");
    } else {
      code.pushMapper(pair);
      code.loadLocal(value);
      code.push(step.mapId());
      code.loadArg(CALL);
      code.invoke(BeanMapper.class, "create");
      code.storeLocal(result);
    }
    code.mark(known);
  }
}
