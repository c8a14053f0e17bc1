package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.BeanStep;
import dev.levelled.mapper.internal.execution.ElementsStep;
import dev.levelled.mapper.internal.execution.FieldFailure;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PlainStep;
import dev.levelled.mapper.internal.execution.Step;
import dev.levelled.mapper.internal.execution.ValueDispatcher;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the mapping of one value from a local into a local, in a method whose third argument is
 * the call. New beans and plain lists are written out, so that each has a call site of its own for
 * the JIT compiler to inline; everything else calls its step.
 */
final class ValueWriter {
  private static final int CALL = 2;
  private static final MethodType APPEND =
      MethodType.methodType(
          void.class, Object.class, Object.class, MappingCall.class, Object.class);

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
        && elements.plan().isPlainList()
        && Collection.class.isAssignableFrom(type)) {
      plainList(elements, value, existing, result, general);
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

  private void newBean(BeanStep step, PairExecutor pair, int value, int result) {
    Label known = code.newLabel();
    code.loadArg(CALL);
    code.loadLocal(value);
    code.pushClass(step.reusable());
    code.push(step.mapId());
    code.invoke(MappingCall.class, "find");
    code.storeLocal(result);
    code.loadLocal(result);
    code.ifNonNull(known);
    code.pushConstant(pair, PairExecutor.class);
    code.invoke(PairExecutor.class, "mapper");
    code.loadLocal(value);
    code.push(step.mapId()); // A literal is interned, as keys must be.
    code.loadArg(CALL);
    code.invoke(BeanMapper.class, "create");
    code.storeLocal(result);
    code.mark(known);
  }

  /**
   * Appends to a new {@code ArrayList} or to the one that is there; any other is left to the step.
   */
  private void plainList(ElementsStep step, int value, int existing, int result, Label general) {
    Label fresh = code.newLabel();
    Label ready = code.newLabel();
    code.loadLocal(existing);
    code.ifNull(fresh);
    code.ifNotOfClass(existing, ArrayList.class, general);
    code.load(existing, value);
    code.ifCmp(Type.getType(Object.class), MethodBody.EQ, general);
    code.loadLocal(existing);
    code.storeLocal(result);
    code.goTo(ready);

    code.mark(fresh);
    code.newInstance(Type.getType(ArrayList.class));
    code.dup();
    code.loadLocal(value);
    code.invoke(Collection.class, "size");
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(ArrayList.class), "<init>", "(I)V", false);
    code.storeLocal(result);

    code.mark(ready);
    String append = name + "$elements";
    code.load(value, parent);
    code.loadArg(CALL);
    code.loadLocal(result);
    code.invokeOwn(append, APPEND);
    MethodBody loop = file.method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, append, APPEND);
    new ValueWriter(file, append, loop, loop.argument(1)).appendAll(step);
    loop.finish();
  }

  /** The loop, from the collection in the first argument to the list in the fourth. */
  private void appendAll(ElementsStep step) {
    Class<?> expected = step.elements().firstClass();
    Step usual = expected == null ? null : stepOf(step.elements(), expected);
    if (usual instanceof BeanStep) {
      code.loadArg(CALL);
      code.loadArg(0);
      code.invoke(Collection.class, "size");
      code.invoke(MappingCall.class, "expect");
    }
    code.loadArg(0);
    code.invoke(Collection.class, "iterator");
    int iterator = code.store(Iterator.class);
    code.push(-1);
    int index = code.store(int.class);
    int result = code.local(Object.class);
    Label end = code.newLabel();

    Label next = code.mark();
    code.loadLocal(iterator);
    code.invoke(Iterator.class, "hasNext");
    code.ifZCmp(MethodBody.EQ, end);
    code.loadLocal(iterator);
    code.invoke(Iterator.class, "next");
    int element = code.store(Object.class);
    code.iinc(index, 1);
    code.attempt(
        () -> element(step.elements(), expected, usual, element, result),
        () -> {
          code.loadLocal(index);
          code.invoke(FieldFailure.class, "atElement");
          code.throwException();
        });
    if (!step.plan().keepsNull()) {
      code.loadLocal(result);
      code.ifNull(next);
    }
    code.loadArg(3);
    code.loadLocal(result);
    code.invoke(Collection.class, "add");
    code.pop();
    code.goTo(next);
    code.mark(end);
  }

  private void element(
      ValueDispatcher elements,
      @Nullable Class<?> expected,
      @Nullable Step usual,
      int element,
      int result) {
    Label other = code.newLabel();
    Label done = code.newLabel();
    PairExecutor pair = usual instanceof BeanStep bean ? bean.simplePair() : null;
    if (expected != null && usual != null && (pair != null || usual instanceof PlainStep)) {
      code.loadLocal(element);
      code.ifNull(other);
      code.ifNotOfClass(element, expected, other);
      if (pair != null) {
        newBean((BeanStep) usual, pair, element, result);
      } else {
        plain((PlainStep) usual, element, result);
      }
      code.goTo(done);
    }
    code.mark(other);
    dispatched(elements, element, null, result);
    code.mark(done);
  }
}
