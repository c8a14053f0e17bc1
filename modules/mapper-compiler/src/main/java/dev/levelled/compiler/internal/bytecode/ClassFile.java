package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.introspection.Members;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class being written, with the objects that it holds as {@code static final} constants. */
final class ClassFile {
  private final PairLoader loader = new PairLoader();
  private final Map<Class<?>, IdentityHashMap<Object, String>> constantNames = new HashMap<>();
  private final Type type;

  /** Gives each constant its value, which it fetches from the loader. */
  private final MethodBody initializer;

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
    MethodBody constructor = publicMethod("<init>", MethodType.methodType(void.class));
    constructor.loadThis();
    constructor.invokeConstructor(superclass);
    constructor.end();
    initializer = method(Opcodes.ACC_STATIC, "<clinit>", MethodType.methodType(void.class));
  }

  Type type() {
    return type;
  }

  boolean mayName(Class<?> other) {
    return loader.admit(other);
  }

  MethodBody publicMethod(String name, MethodType signature) {
    return method(Opcodes.ACC_PUBLIC, name, signature);
  }

  MethodBody staticMethod(String name, MethodType signature) {
    return method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, signature);
  }

  private MethodBody method(int access, String name, MethodType signature) {
    String descriptor = signature.toMethodDescriptorString();
    return new MethodBody(
        this, writer.visitMethod(access, name, descriptor, null, null), access, name, signature);
  }

  /** Declares a constant, and returns the name of its field. */
  <T> String constant(T value, Class<? super T> declared) {
    return constantNames
        .computeIfAbsent(declared, unused -> new IdentityHashMap<>())
        .computeIfAbsent(value, unused -> declare(value, declared));
  }

  private String declare(Object value, Class<?> declared) {
    int index = loader.addConstant(value);
    String name = "CONSTANT_" + index;
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    writer.visitField(access, name, Type.getDescriptor(declared), null, null);
    Expression self = new Expression(Class.class, code -> code.push(type));
    initializer.load(
        Expression.callStatic(PairLoader.class, "constant", self, Expression.literal(index))
            .cast(declared));
    initializer.putStatic(type, name, Type.getType(declared));
    return name;
  }

  /** Ends the class, loads it, and makes its one instance. */
  Object instantiate() {
    initializer.end();
    writer.visitEnd();
    return Members.construct(loader.define(writer.toByteArray()).getConstructors()[0]);
  }
}
