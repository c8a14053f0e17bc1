package dev.levelled.compiler.internal.codegen;

import dev.levelled.compiler.internal.plan.Read;
import dev.levelled.compiler.internal.runtime.Failures;
import dev.levelled.compiler.internal.runtime.Signal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The body of one generated method. The application's objects are held as {@code Object}. */
final class Code extends GeneratorAdapter {
  private static final ClassValue<Map<String, Method>> METHODS_BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .collect(
                  Collectors.toMap(Method::getName, method -> method, (first, overload) -> first));
        }
      };

  private final ClassFile file;

  Code(ClassFile file, MethodVisitor visitor, int access, String name, String descriptor) {
    super(Opcodes.ASM9, visitor, access, name, descriptor);
    this.file = file;
  }

  <T> void pushConstant(T value, Class<? super T> declared) {
    getStatic(file.type(), file.constant(value, declared), Type.getType(declared));
  }

  void pushSignal(Signal signal) {
    Type type = Type.getType(Signal.class);
    getStatic(type, signal.name(), type);
  }

  void pushNull() {
    visitInsn(Opcodes.ACONST_NULL);
  }

  void pushClass(Class<?> type) {
    if (file.mayName(type)) {
      push(Type.getType(type));
    } else {
      pushConstant(type, Class.class);
    }
  }

  int local(Class<?> type) {
    return newLocal(Type.getType(type));
  }

  /** Pops a value of that type into a new local. */
  int store(Class<?> type) {
    int local = local(type);
    storeLocal(local);
    return local;
  }

  /** Copies an argument, which is an object, into a new local. */
  int argument(int index) {
    loadArg(index);
    return store(Object.class);
  }

  /** Boxes the value on the stack if its type is primitive. */
  void boxed(Class<?> type) {
    valueOf(Type.getType(type));
  }

  void isInstance(int local, Class<?> type) {
    pushClass(type);
    loadLocal(local);
    invoke(Class.class, "isInstance");
  }

  void ifSignal(int local, Signal signal, int comparison, Label then) {
    loadLocal(local);
    pushSignal(signal);
    ifCmp(Type.getType(Object.class), comparison, then);
  }

  /** Jumps by the number on the stack, and returns the labels of the cases from zero up. */
  Label[] switchOver(int count, Label otherwise) {
    Label[] cases = Stream.generate(Label::new).limit(count).toArray(Label[]::new);
    visitTableSwitchInsn(0, count - 1, otherwise, cases);
    return cases;
  }

  /** Returns what is on the stack, and ends the method. */
  void finish() {
    returnValue();
    endMethod();
  }

  void invokeOwn(int opcode, String name, MethodType signature) {
    visitMethodInsn(
        opcode, file.type().getInternalName(), name, signature.toMethodDescriptorString(), false);
  }

  void invokeStatic(Class<?> owner, String name, MethodType signature) {
    visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(owner),
        name,
        signature.toMethodDescriptorString(),
        false);
  }

  /** Reads a property of the bean into a local, which is an object or of the property's type. */
  void read(Read read, int bean, int into, Class<?> type) {
    Label done = newLabel();
    int holder = bean;
    if (read.path().isEmpty()) {
      loadLocal(bean);
      storeLocal(into);
    }
    for (Member member : read.path()) {
      if (holder == into) {
        loadLocal(into);
        ifNull(done);
      }
      access(member, holder);
      if (!type.isPrimitive()) {
        boxed(Members.signature(member, 1).returnType());
      }
      storeLocal(into);
      holder = into;
    }
    mark(done);
  }

  /** Reports what the application's accessors throw in the body as Dozer does. */
  void callingAccessors(Runnable body) {
    attempt(
        body,
        () -> {
          invoke(Failures.class, "inAccessor");
          throwException();
        });
  }

  /** Calls one of our own run-time methods, whose arguments are on the stack. */
  void invoke(Class<?> owner, String name) {
    invoke(Objects.requireNonNull(METHODS_BY_NAME.get(owner).get(name), name));
  }

  /**
   * Calls an application's getter, setter or constructor, or accesses its field, with those locals
   * as receiver and arguments. What a setter returns is dropped.
   *
   * <p>Public members are called directly, which is fast long before the JIT is done. The others
   * are reached through a constant method handle.
   */
  void access(Member member, int... locals) {
    MethodType signature = Members.signature(member, locals.length);
    if (isDirect(member, signature, locals.length)) {
      accessDirectly(member, signature, locals);
    } else {
      invokeHandle(Members.handle(member, locals.length), signature.erase(), locals);
    }
    if (locals.length > 1 && signature.returnType() != void.class) {
      drop(signature.returnType());
    }
  }

  /** Calls the handle, adapted to that signature, with those locals. */
  void invokeHandle(MethodHandle handle, MethodType signature, int... locals) {
    pushConstant(handle.asType(signature), MethodHandle.class);
    Arrays.stream(locals).forEach(this::loadLocal);
    visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        Type.getInternalName(MethodHandle.class),
        "invokeExact",
        signature.toMethodDescriptorString(),
        false);
  }

  private void drop(Class<?> type) {
    visitInsn(Type.getType(type).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
  }

  /** Writes {@code try { body } catch (Throwable t) { handler }}, with {@code t} on the stack. */
  void attempt(Runnable body, Runnable handler) {
    Label start = mark();
    visitInsn(Opcodes.NOP); // The range must not be empty.
    body.run();
    Label end = mark();
    Label done = newLabel();
    goTo(done);
    catchException(start, end, Type.getType(Throwable.class));
    handler.run();
    mark(done);
  }

  private boolean isDirect(Member member, MethodType signature, int operands) {
    boolean writesFinalField =
        member instanceof Field && operands > 1 && Modifier.isFinal(member.getModifiers());
    return Modifier.isPublic(member.getModifiers())
        && !writesFinalField
        && file.mayName(signature.returnType())
        && signature.parameterList().stream().allMatch(file::mayName);
  }

  private void accessDirectly(Member member, MethodType signature, int[] locals) {
    Type owner = Type.getType(member.getDeclaringClass());
    for (int i = 0; i < locals.length; i++) {
      loadLocal(locals[i]);
      if (!signature.parameterType(i).isPrimitive()) {
        checkCast(Type.getType(signature.parameterType(i)));
      }
    }
    if (member instanceof Method method) {
      invoke(method);
    } else if (member instanceof Field field) {
      visitFieldInsn(
          locals.length > 1 ? Opcodes.PUTFIELD : Opcodes.GETFIELD,
          owner.getInternalName(),
          field.getName(),
          Type.getDescriptor(field.getType()));
    } else {
      newInstance(owner);
      dup();
      visitMethodInsn(Opcodes.INVOKESPECIAL, owner.getInternalName(), "<init>", "()V", false);
    }
  }

  private void invoke(Method method) {
    Class<?> owner = method.getDeclaringClass();
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }
}
