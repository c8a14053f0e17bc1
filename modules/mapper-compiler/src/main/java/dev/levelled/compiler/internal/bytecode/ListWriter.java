package dev.levelled.compiler.internal.bytecode;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.execution.BeanMapper;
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
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the usual case of an {@link ElementsStep}, which merges and removes nothing, as a loop in
 * a method of its own. The loop appends to an {@code ArrayList}; the step makes a set or array of
 * it.
 */
final class ListWriter {
  private static final MethodType APPEND =
      MethodType.methodType(
          void.class, Object.class, Object.class, MappingCall.class, ArrayList.class);
  private static final Type LIST = Type.getType(ArrayList.class);
  private static final int SOURCES = 0;
  private static final int PARENT = 1;
  private static final int CALL = 2;
  private static final int RESULTS = 3;

  private final ClassFile file;
  private final String name;
  private final ElementsStep step;
  private final Class<?> collection;
  private final @Nullable Class<?> expected;
  private final @Nullable Step usual;
  private final MethodBody code;

  /** For a source collection of exactly that class. */
  ListWriter(ClassFile file, String name, ElementsStep step, Class<?> collection) {
    this.file = file;
    this.name = name;
    this.step = step;
    this.collection = collection;
    expected = step.elements().firstClass();
    usual = expected == null ? null : ValueWriter.stepOf(step.elements(), expected);
    code = file.method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, APPEND);
  }

  /** Writes the method and its call. A case that it does not cover jumps to {@code general}. */
  void call(MethodBody caller, int value, int existing, int parent, int result, Label general) {
    boolean isList = step.plan().container() == ArrayList.class;
    if (isList) {
      pushList(caller, value, existing, general);
      caller.storeLocal(result);
    } else {
      callStep(caller, "begin", value, existing, result);
      caller.loadLocal(result);
      caller.ifNull(general);
    }
    caller.load(value, parent);
    caller.loadArg(CALL);
    caller.loadLocal(result);
    caller.checkCast(LIST);
    caller.invokeOwn(name, APPEND);
    if (!isList) {
      callStep(caller, "finish", result, existing, result);
    }
    writeMethod();
  }

  private void callStep(MethodBody caller, String method, int first, int existing, int result) {
    caller.pushConstant(step, ElementsStep.class);
    caller.load(first, existing);
    caller.invoke(ElementsStep.class, method);
    caller.storeLocal(result);
  }

  /** Pushes the existing {@code ArrayList}, or a new one if there is none. */
  private static void pushList(MethodBody caller, int value, int existing, Label general) {
    Label fresh = caller.newLabel();
    Label ready = caller.newLabel();
    caller.loadLocal(existing);
    caller.ifNull(fresh);
    caller.ifNotOfClass(existing, ArrayList.class, general);
    caller.load(existing, value);
    caller.ifCmp(LIST, MethodBody.EQ, general);
    caller.loadLocal(existing);
    caller.goTo(ready);
    caller.mark(fresh);
    caller.newInstance(LIST);
    caller.dup();
    caller.loadLocal(value);
    caller.invoke(Collection.class, "size");
    caller.visitMethodInsn(Opcodes.INVOKESPECIAL, LIST.getInternalName(), "<init>", "(I)V", false);
    caller.mark(ready);
  }

  private void writeMethod() {
    code.push(0);
    int index = code.store(int.class);
    BeanStep beans = usual instanceof BeanStep bean ? bean : null;
    PairExecutor pair = beans == null ? null : beans.simplePair();
    if (beans != null && pair != null && pair.isFlat() && collection == ArrayList.class) {
      appendReserved(pair, beans.mapId(), index);
      code.loadArg(SOURCES);
      code.loadLocal(index);
      code.visitMethodInsn(
          Opcodes.INVOKEINTERFACE,
          "java/util/List",
          "listIterator",
          "(I)Ljava/util/ListIterator;",
          true);
    } else {
      if (beans != null) {
        code.loadArg(CALL);
        pushSize();
        code.invoke(MappingCall.class, "expect");
      }
      code.loadArg(SOURCES);
      code.invoke(Collection.class, "iterator");
    }
    appendRest(code.store(Iterator.class), index, pair);
    code.finish();
  }

  private void pushSize() {
    code.loadArg(SOURCES);
    code.invoke(Collection.class, "size");
  }

  /** Maps the leading elements that are new flat beans, and returns if those are all. */
  private void appendReserved(PairExecutor pair, @Nullable String key, int index) {
    Class<?> source = pair.plan().pair().source();
    code.loadArg(CALL);
    code.invoke(MappingCall.class, "size");
    int firstEntry = code.store(int.class);
    code.loadArg(CALL);
    code.loadArg(SOURCES);
    code.checkCast(LIST);
    code.pushClass(source);
    code.push(IdentityTable.classBit(source));
    code.push(key);
    code.invoke(MappingCall.class, "reserve");
    int reserved = code.store(int.class);
    int result = code.local(Object.class);
    Label end = code.newLabel();

    Label next = code.mark();
    code.load(index, reserved);
    code.ifICmp(MethodBody.GE, end);
    atElement(
        index,
        () -> {
          code.load(firstEntry, index);
          code.math(MethodBody.ADD, Type.INT_TYPE);
          int entry = code.store(int.class);
          code.callAccessor(requireNonNull(pair.plan().constructor()));
          code.storeLocal(result);
          code.pushMapper(pair);
          code.loadArg(CALL);
          code.load(entry, result);
          code.invoke(MappingCall.class, "setTarget");
          code.loadLocal(result);
          code.loadArg(CALL);
          code.invoke(BeanMapper.class, "fill");
        });
    append(result);
    code.iinc(index, 1);
    code.goTo(next);

    code.mark(end);
    Label more = code.newLabel();
    code.loadLocal(index);
    pushSize();
    code.ifICmp(MethodBody.LT, more);
    code.returnValue();
    code.mark(more);
  }

  private void appendRest(int iterator, int index, @Nullable PairExecutor pair) {
    ValueWriter values = new ValueWriter(file, name, code, code.argument(PARENT));
    int result = code.local(Object.class);
    Label end = code.newLabel();
    Label next = code.mark();
    code.loadLocal(iterator);
    code.invoke(Iterator.class, "hasNext");
    code.ifZCmp(MethodBody.EQ, end);
    code.loadLocal(iterator);
    code.invoke(Iterator.class, "next");
    int element = code.store(Object.class);
    atElement(index, () -> map(values, pair, element, result));
    code.iinc(index, 1);
    if (!step.plan().keepsNull()) {
      code.loadLocal(result);
      code.ifNull(next);
    }
    append(result);
    code.goTo(next);
    code.mark(end);
  }

  private void map(ValueWriter values, @Nullable PairExecutor pair, int element, int result) {
    Label other = code.newLabel();
    Label done = code.newLabel();
    if (expected != null && usual != null && (pair != null || usual instanceof PlainStep)) {
      code.loadLocal(element);
      code.ifNull(other);
      code.ifNotOfClass(element, expected, other);
      if (pair != null) {
        values.newBean((BeanStep) usual, pair, element, result);
      } else {
        values.plain((PlainStep) usual, element, result);
      }
      code.goTo(done);
    }
    code.mark(other);
    values.dispatched(step.elements(), element, null, result);
    code.mark(done);
  }

  /** Puts the element's position into the path of whatever the body throws. */
  private void atElement(int index, Runnable body) {
    code.attempt(
        body,
        () -> {
          code.loadLocal(index);
          code.invoke(FieldFailure.class, "atElement");
          code.throwException();
        });
  }

  private void append(int result) {
    code.loadArg(RESULTS);
    code.loadLocal(result);
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, "java/util/ArrayList", "add", "(Ljava/lang/Object;)Z", false);
    code.pop();
  }
}
