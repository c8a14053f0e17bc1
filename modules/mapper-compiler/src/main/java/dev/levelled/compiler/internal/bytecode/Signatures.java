package dev.levelled.compiler.internal.bytecode;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;

/**
 * Methods, fields and no-argument constructors seen alike, as something called with operands. A
 * field is read when given one operand and written when given two.
 */
final class Signatures {
  private Signatures() {}

  static MethodType signature(Member member, int operands) {
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Method method) {
      return MethodType.methodType(method.getReturnType(), owner, method.getParameterTypes());
    }
    if (member instanceof Field field) {
      return operands == 1
          ? MethodType.methodType(field.getType(), owner)
          : MethodType.methodType(void.class, owner, field.getType());
    }
    return MethodType.methodType(owner);
  }

  /** The member has been made accessible when the model was read. */
  static MethodHandle handle(Member member, int operands) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (member instanceof Method method) {
        return lookup.unreflect(method).asFixedArity();
      }
      if (member instanceof Field field) {
        return operands == 1 ? lookup.unreflectGetter(field) : lookup.unreflectSetter(field);
      }
      return lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The plan names " + member + ", which is not accessible", e);
    }
  }
}
