package dev.levelled.compiler.internal.bytecode;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the statements of one generated method. */
final class MethodBody extends GeneratorAdapter {
  /** A parameter or a local variable. */
  static final class Variable extends Expression {
    private final int slot;

    private Variable(Class<?> type, int slot) {
      super(type, code -> code.access(Opcodes.ILOAD, type, slot));
      this.slot = slot;
    }
  }

  private final ClassFile file;
  private final MethodType signature;

  /** Every parameter of the signature is an object. */
  MethodBody(ClassFile file, MethodVisitor visitor, int access, String name, MethodType signature) {
    super(Opcodes.ASM9, visitor, access, name, signature.toMethodDescriptorString());
    this.file = file;
    this.signature = signature;
  }

  ClassFile file() {
    return file;
  }

  Variable parameter(int index) {
    int slot = Modifier.isStatic(getAccess()) ? index : index + 1;
    return new Variable(signature.parameterType(index), slot);
  }

  Variable declare(Class<?> type) {
    return new Variable(type, newLocal(Type.getType(type.isPrimitive() ? type : Object.class)));
  }

  /** Declares a variable of the value's type, and assigns it. */
  Variable let(Expression value) {
    Variable variable = declare(value.type());
    assign(variable, value);
    return variable;
  }

  void assign(Variable variable, Expression value) {
    load(value);
    access(Opcodes.ISTORE, variable.type(), variable.slot);
  }

  void increment(Variable counter) {
    iinc(counter.slot, 1);
  }

  /** Writes the expression as a statement, which drops any value. */
  void run(Expression statement) {
    load(statement);
    int size = Type.getType(statement.type()).getSize();
    if (size > 0) {
      visitInsn(size == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  void jumpIf(Condition condition, Label to) {
    condition.writeJump(this, to);
  }

  /** Writes {@code if (condition) { body }}. */
  void when(Condition condition, Runnable body) {
    Label end = newLabel();
    jumpIf(condition.not(), end);
    body.run();
    mark(end);
  }

  /** Writes {@code while (condition) { body }}. */
  void loop(Condition condition, Runnable body) {
    Label start = mark();
    when(
        condition,
        () -> {
          body.run();
          goTo(start);
        });
  }

  /** Writes {@code try { body } catch (Throwable thrown) { handler }}. */
  void attempt(Runnable body, Consumer<Variable> handler) {
    Label start = mark();
    visitInsn(Opcodes.NOP); // The range must not be empty.
    body.run();
    Label end = mark();
    Label done = newLabel();
    goTo(done);
    catchException(start, end, Type.getType(Throwable.class));
    Variable thrown = declare(Throwable.class);
    storeLocal(thrown.slot);
    handler.accept(thrown);
    mark(done);
  }

  void throwing(Expression exception) {
    load(exception);
    throwException();
  }

  void returning(Expression value) {
    load(value);
    returnValue();
  }

  /** Ends the method, which returns the value if it is given one. */
  void end(Expression... value) {
    load(value);
    returnValue();
    endMethod();
  }

  /** A call of this method, which must be static, for another method of its class. */
  Expression calledWith(Expression... arguments) {
    return new Expression(
        signature.returnType(),
        caller -> {
          caller.load(arguments);
          caller.invoke(Opcodes.INVOKESTATIC, file.type(), getName(), signature);
        });
  }

  /** Leaves the values on the stack, for the instruction that is written next. */
  void load(Expression... values) {
    for (Expression value : values) {
      value.writeTo(this);
    }
  }

  void invoke(Method method) {
    Class<?> owner = method.getDeclaringClass();
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  /** Calls a method or constructor of a class that is no interface. */
  void invoke(int opcode, Type owner, String name, MethodType type) {
    visitMethodInsn(opcode, owner.getInternalName(), name, type.toMethodDescriptorString(), false);
  }

  /** Calls the constructor without parameters, on the object that is on the stack. */
  void invokeConstructor(Class<?> owner) {
    invoke(Opcodes.INVOKESPECIAL, Type.getType(owner), "<init>", MethodType.methodType(void.class));
  }

  private void access(int intOpcode, Class<?> type, int slot) {
    mv.visitVarInsn(Type.getType(type).getOpcode(intOpcode), slot);
  }
}
