package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A piece of generated code that gives a value, so that the writers read much like the Java that
 * they stand for: {@code results.invoke("add", rest.invoke("next"))}. Making one writes nothing.
 * Its code is written wherever a {@link MethodBody} is given it, and as often.
 */
class Expression {
  static final Expression NULL =
      new Expression(Object.class, code -> code.visitInsn(Opcodes.ACONST_NULL));

  private final Class<?> type;
  private final Consumer<MethodBody> writer;

  /**
   * Makes an expression.
   *
   * @param type {@code Object} for the application's objects, and {@code void} for no value
   * @param writer writes the code that leaves the value on the stack
   */
  Expression(Class<?> type, Consumer<MethodBody> writer) {
    this.type = type;
    this.writer = writer;
  }

  static Expression literal(int number) {
    return new Expression(int.class, code -> code.push(number));
  }

  static Expression literal(@Nullable String text) {
    return new Expression(String.class, code -> code.push(text));
  }

  static Expression literal(Class<?> type) {
    return new Expression(
        Class.class,
        code -> {
          if (code.file().mayName(type)) {
            code.push(Type.getType(type));
          } else {
            code.load(constant(type, Class.class));
          }
        });
  }

  /** An object that the generated class keeps in a {@code static final} field. */
  static <T> Expression constant(T value, Class<? super T> declared) {
    return new Expression(
        declared,
        code ->
            code.getStatic(
                code.file().type(), code.file().constant(value, declared), Type.getType(declared)));
  }

  /** A call of one of the engine's static methods. */
  static Expression callStatic(Class<?> owner, String name, Expression... arguments) {
    Method method = method(owner, name, arguments.length);
    return new Expression(
        method.getReturnType(),
        code -> {
          code.load(arguments);
          code.invoke(method);
        });
  }

  /** A call of a method that this expression's type has, which is the engine's or the JDK's. */
  final Expression invoke(String name, Expression... arguments) {
    Method method = method(type, name, arguments.length);
    return then(
        method.getReturnType(),
        code -> {
          code.load(arguments);
          code.invoke(method);
        });
  }

  private static Method method(Class<?> owner, String name, int parameters) {
    for (Method method : owner.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == parameters) {
        return method;
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  final Class<?> type() {
    return type;
  }

  final void writeTo(MethodBody code) {
    writer.accept(code);
  }

  final Expression cast(Class<?> to) {
    return to.isAssignableFrom(type) ? this : then(to, code -> code.checkCast(Type.getType(to)));
  }

  /** The value itself, unless it is primitive. */
  final Expression boxed() {
    return then(Object.class, code -> code.valueOf(Type.getType(type)));
  }

  final Expression unboxed(Class<?> primitive) {
    return cast(Types.boxed(primitive))
        .then(primitive, code -> code.unbox(Type.getType(primitive)));
  }

  final Expression plus(Expression number) {
    return then(
        int.class,
        code -> {
          code.load(number);
          code.visitInsn(Opcodes.IADD);
        });
  }

  private Expression then(Class<?> result, Consumer<MethodBody> next) {
    return new Expression(result, writer.andThen(next));
  }

  final Condition isTrue() {
    return new Condition(Opcodes.IFNE, Opcodes.IFEQ, this);
  }

  final Condition isNull() {
    return new Condition(Opcodes.IFNULL, Opcodes.IFNONNULL, this);
  }

  final Condition isSameAs(Expression other) {
    return new Condition(Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE, this, other);
  }

  final Condition isLessThan(Expression other) {
    return new Condition(Opcodes.IF_ICMPLT, Opcodes.IF_ICMPGE, this, other);
  }

  /** Whether the value, which must not be null, is of exactly that class. */
  final Condition hasClass(Class<?> exact) {
    return invoke("getClass").isSameAs(literal(exact));
  }

  final Condition isInstanceOf(Class<?> other) {
    Consumer<MethodBody> test =
        code -> {
          if (code.file().mayName(other)) {
            code.load(this);
            code.instanceOf(Type.getType(other));
          } else {
            code.load(literal(other).invoke("isInstance", this));
          }
        };
    return new Expression(boolean.class, test).isTrue();
  }
}
