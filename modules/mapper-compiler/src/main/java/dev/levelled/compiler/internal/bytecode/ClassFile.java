package dev.levelled.compiler.internal.bytecode;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class being written, with the objects that it holds as {@code static final} constants. */
final class ClassFile {
  private final PairLoader loader = new PairLoader();
  private final List<Type> constantTypes = new ArrayList<>();
  private final Map<Class<?>, IdentityHashMap<Object, String>> constantNames = new HashMap<>();
  private final Type type;

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        // References are cast where they are used, so frames need nothing more exact.
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return Type.getInternalName(Object.class);
        }
      };

  ClassFile(String simpleName, Class<?> superclass) {
    type = Type.getObjectType("dev/levelled/compiler/generated/" + simpleName);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        type.getInternalName(),
        null,
        Type.getInternalName(superclass),
        null);
  }

  Type type() {
    return type;
  }

  boolean mayName(Class<?> other) {
    return loader.admit(other);
  }

  MethodBody method(int access, String name, MethodType signature) {
    String descriptor = signature.toMethodDescriptorString();
    return new MethodBody(
        this, writer.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
  }

  /** Declares a constant, and returns the name of its field. */
  <T> String constant(T value, Class<? super T> declared) {
    return constantNames
        .computeIfAbsent(declared, unused -> new IdentityHashMap<>())
        .computeIfAbsent(value, unused -> declare(value, declared));
  }

  private String declare(Object value, Class<?> declared) {
    String name = constantName(loader.addConstant(value));
    constantTypes.add(Type.getType(declared));
    writer.visitField(
        Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
        name,
        Type.getDescriptor(declared),
        null,
        null);
    return name;
  }

  Class<?> define() {
    MethodBody code = method(Opcodes.ACC_STATIC, "<clinit>", MethodType.methodType(void.class));
    for (int i = 0; i < constantTypes.size(); i++) {
      code.push(type);
      code.push(i);
      code.invoke(PairLoader.class, "constant");
      code.checkCast(constantTypes.get(i));
      code.putStatic(type, constantName(i), constantTypes.get(i));
    }
    code.finish();
    writer.visitEnd();
    return loader.define(writer.toByteArray());
  }

  private static String constantName(int index) {
    return "CONSTANT_" + index;
  }
}
