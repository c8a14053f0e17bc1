package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.callStatic;
import static dev.levelled.compiler.internal.bytecode.Expression.constant;

import dev.levelled.mapper.internal.execution.FieldFailure;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Uses the application's getters, setters, fields and no-argument constructors from generated code.
 * All are treated as calls, whose operands are the bean and then any arguments. So a field is read
 * when it is given one operand, and written when it is given two.
 */
final class Accessors {
  private Accessors() {}

  /** A call that reports what the member throws as Dozer does. The operands must not throw. */
  static Expression call(Member member, Expression... operands) {
    Expression bare = bareCall(member, operands);
    return new Expression(
        bare.type(),
        code ->
            code.attempt(
                () -> code.load(bare),
                thrown -> code.throwing(callStatic(FieldFailure.class, "inAccessor", thrown))));
  }

  /**
   * A call that lets any exception through. A public member is used directly, which is fast long
   * before the JIT compiler is done. The others are reached through a constant method handle.
   */
  static Expression bareCall(Member member, Expression... operands) {
    boolean writes = operands.length > 1;
    MethodType signature = signature(member, writes);
    return new Expression(
        signature.erase().returnType(),
        code -> {
          if (isDirect(member, writes, signature, code.file())) {
            writeDirectly(code, member, signature, operands);
          } else {
            MethodHandle handle = handle(member, writes).asType(signature.erase());
            code.load(constant(handle, MethodHandle.class));
            code.load(operands);
            code.invoke(
                Opcodes.INVOKEVIRTUAL,
                Type.getType(MethodHandle.class),
                "invokeExact",
                handle.type());
          }
        });
  }

  private static MethodType signature(Member member, boolean writes) {
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Method method) {
      return MethodType.methodType(method.getReturnType(), owner, method.getParameterTypes());
    } else if (member instanceof Field field) {
      return writes
          ? MethodType.methodType(void.class, owner, field.getType())
          : MethodType.methodType(field.getType(), owner);
    }
    return MethodType.methodType(owner);
  }

  private static boolean isDirect(
      Member member, boolean writes, MethodType signature, ClassFile file) {
    return Modifier.isPublic(member.getModifiers())
        && !(writes && member instanceof Field && Modifier.isFinal(member.getModifiers()))
        && file.mayName(signature.returnType())
        && signature.parameterList().stream().allMatch(file::mayName);
  }

  private static void writeDirectly(
      MethodBody code, Member member, MethodType signature, Expression[] operands) {
    Type owner = Type.getType(member.getDeclaringClass());
    for (int i = 0; i < operands.length; i++) {
      code.load(operands[i].cast(signature.parameterType(i)));
    }
    if (member instanceof Method method) {
      code.invoke(method);
    } else if (member instanceof Field field && operands.length > 1) {
      code.putField(owner, field.getName(), Type.getType(field.getType()));
    } else if (member instanceof Field field) {
      code.getField(owner, field.getName(), Type.getType(field.getType()));
    } else {
      code.newInstance(owner);
      code.dup();
      code.invokeConstructor(member.getDeclaringClass());
    }
  }

  /** The member was made accessible when the pair was planned. */
  private static MethodHandle handle(Member member, boolean writes) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (member instanceof Method method) {
        return lookup.unreflect(method).asFixedArity();
      } else if (member instanceof Field field) {
        return writes ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      return lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The plan names " + member + ", which is not accessible", e);
    }
  }
}
