package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.FieldFailure;
import dev.levelled.mapper.internal.execution.NoResult;
import dev.levelled.mapper.internal.execution.PairExecutor;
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
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The body of one generated method. The application's objects are held as {@code Object}. */
final class MethodBody extends GeneratorAdapter {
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

  MethodBody(ClassFile file, MethodVisitor visitor, int access, String name, String descriptor) {
    super(Opcodes.ASM9, visitor, access, name, descriptor);
    this.file = file;
  }

  <T> void pushConstant(T value, Class<? super T> declared) {
    getStatic(file.type(), file.constant(value, declared), Type.getType(declared));
  }

  /** Pushes a pair's mapper: the generated one as a constant, or else whichever it has by then. */
  void pushMapper(PairExecutor pair) {
    BeanMapper generated = pair.generated();
    if (generated != null) {
      pushConstant(generated, BeanMapper.class);
    } else {
      pushConstant(pair, PairExecutor.class);
      invoke(PairExecutor.class, "mapper");
    }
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

  void load(int... locals) {
    Arrays.stream(locals).forEach(this::loadLocal);
  }

  void isInstance(int local, Class<?> type) {
    if (file.mayName(type)) {
      loadLocal(local);
      instanceOf(Type.getType(type));
    } else {
      pushConstant(type, Class.class);
      loadLocal(local);
      invoke(Class.class, "isInstance");
    }
  }

  /** Jumps unless the local, which is not null, is of exactly that class. */
  void ifNotOfClass(int local, Class<?> type, Label then) {
    loadLocal(local);
    invoke(Object.class, "getClass");
    pushClass(type);
    ifCmp(Type.getType(Object.class), NE, then);
  }

  void ifNoResult(int local, NoResult marker, Label then) {
    Type type = Type.getType(NoResult.class);
    loadLocal(local);
    getStatic(type, marker.name(), type);
    ifCmp(type, EQ, then);
  }

  /** Returns what is on the stack, and ends the method. */
  void finish() {
    returnValue();
    endMethod();
  }

  /** Calls a static method of the class that is being written. */
  void invokeOwn(String name, MethodType signature) {
    visitMethodInsn(
        Opcodes.INVOKESTATIC,
        file.type().getInternalName(),
        name,
        signature.toMethodDescriptorString(),
        false);
  }

  /** Does {@link #access}, and reports what the member throws as Dozer does. */
  void callAccessor(Member member, int... locals) {
    attempt(
        () -> access(member, locals),
        () -> {
          invoke(FieldFailure.class, "inAccessor");
          throwException();
        });
  }

  /** Calls one of our own run-time methods, whose arguments are on the stack. */
  void invoke(Class<?> owner, String name) {
    invoke(Objects.requireNonNull(METHODS_BY_NAME.get(owner).get(name), name));
  }

  /**
   * Calls an application's getter, setter or constructor, or accesses its field, with those locals
   * as receiver and arguments.
   *
   * <p>Public members are called directly, which is fast long before the JIT is done. The others
   * are reached through a constant method handle.
   */
  void access(Member member, int... locals) {
    MethodType signature = Signatures.signature(member, locals.length);
    if (isDirect(member, signature, locals.length)) {
      accessDirectly(member, signature, locals);
    } else {
      invokeHandle(Signatures.handle(member, locals.length), signature.erase(), locals);
    }
  }

  /** Calls the handle, adapted to that signature, with those locals. */
  private void invokeHandle(MethodHandle handle, MethodType signature, int... locals) {
    pushConstant(handle.asType(signature), MethodHandle.class);
    load(locals);
    visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        Type.getInternalName(MethodHandle.class),
        "invokeExact",
        signature.toMethodDescriptorString(),
        false);
  }

  /** Does {@link #callAccessor}, and drops what the setter returns. */
  void callSetter(Member setter, int... locals) {
    callAccessor(setter, locals);
    Class<?> returned = Signatures.signature(setter, locals.length).returnType();
    if (returned != void.class) {
      visitInsn(Type.getType(returned).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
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
