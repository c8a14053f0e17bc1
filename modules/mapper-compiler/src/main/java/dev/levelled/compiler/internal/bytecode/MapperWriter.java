package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.IdentityTable;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PartExecutor;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.plan.ClassPair;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the {@link BeanMapper} of a pair. Each part of the plan becomes a small static method,
 * which the JIT compiler inlines:
 *
 * <pre>{@code
 * public Object create(Object source, String key, MappingCall call) {
 *   OrderDto target = new OrderDto();
 *   call.remember(source, target, key);
 *   call = number0(source, target, call);
 *   call = items1(source, target, call);
 *   return target;
 * }
 * }</pre>
 */
public final class MapperWriter {
  private static final MethodType CREATE =
      MethodType.methodType(Object.class, Object.class, String.class, MappingCall.class);
  private static final MethodType CREATE_IF_FOR =
      MethodType.methodType(Object.class, Object.class, Class.class);
  private static final MethodType FILL =
      MethodType.methodType(void.class, Object.class, Object.class, MappingCall.class);

  /** A part returns the call, since it starts one if it needs one and was given none. */
  static final MethodType PART = FILL.changeReturnType(MappingCall.class);

  private final PairExecutor pair;
  private final ClassFile file;
  private final List<String> partNames = new ArrayList<>();

  /** A flat pair hardly ever needs a call, and does not count towards its depth. */
  private final boolean flat;

  private MapperWriter(PairExecutor pair) {
    this.pair = pair;
    ClassPair classes = pair.plan().pair();
    file =
        new ClassFile(
            name(classes.source()) + "To" + name(classes.targetClass()), BeanMapper.class);
    flat = pair.isFlat();
  }

  public static BeanMapper write(PairExecutor pair) {
    return new MapperWriter(pair).instance();
  }

  private static String name(Class<?> type) {
    return identifier(type.getName().substring(type.getName().lastIndexOf('.') + 1));
  }

  private static String identifier(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}$]", "_");
  }

  private BeanMapper instance() {
    pair.parts().forEach(this::writePart);
    writeCreate();
    writeCreateIfFor();
    writeFill();
    MethodBody code = file.method(Opcodes.ACC_PUBLIC, "<init>", MethodType.methodType(void.class));
    code.loadThis();
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(BeanMapper.class), "<init>", "()V", false);
    code.finish();
    return (BeanMapper) Members.construct(file.define().getConstructors()[0]);
  }

  private void writePart(PartExecutor part) {
    String name =
        (part instanceof FieldExecutor field ? identifier(field.plan().targetName()) : "part")
            + "$"
            + partNames.size();
    partNames.add(name);
    MethodBody code = file.method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, PART);
    if (part instanceof FieldExecutor field) {
      new FieldWriter(file, name, code, field, flat).write();
    } else {
      code.pushConstant(part, PartExecutor.class);
      code.loadArgs();
      code.invoke(PartExecutor.class, "run");
      code.pop();
    }
    code.loadArg(2);
    code.finish();
  }

  private void writeCreateIfFor() {
    Constructor<?> constructor = pair.plan().constructor();
    if (constructor == null) {
      return;
    }
    MethodBody code = file.method(Opcodes.ACC_PUBLIC, "createIfFor", CREATE_IF_FOR);
    Label other = code.newLabel();
    code.loadArg(1);
    code.pushClass(constructor.getDeclaringClass());
    code.ifCmp(Type.getType(Class.class), MethodBody.NE, other);
    code.ifNotOfClass(code.argument(0), pair.plan().pair().source(), other);
    code.loadThis();
    code.loadArg(0);
    code.pushNull();
    code.pushNull();
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        file.type().getInternalName(),
        "create",
        CREATE.toMethodDescriptorString(),
        false);
    code.returnValue();
    code.mark(other);
    code.pushNull();
    code.finish();
  }

  private void writeFill() {
    MethodBody code = file.method(Opcodes.ACC_PUBLIC, "fill", FILL);
    callParts(code, code.argument(1));
    code.finish();
  }

  private void writeCreate() {
    MethodBody code = file.method(Opcodes.ACC_PUBLIC, "create", CREATE);
    Constructor<?> constructor = pair.plan().constructor();
    Label shallow = code.newLabel();
    if (constructor != null) {
      code.loadArg(2);
      code.ifNull(shallow);
      code.loadArg(2);
      code.invoke(MappingCall.class, "isDeep");
      code.ifZCmp(MethodBody.EQ, shallow);
    }
    code.pushConstant(pair, PairExecutor.class);
    code.loadArgs();
    code.invoke(PairExecutor.class, "createFromPlan");
    if (constructor != null) {
      code.returnValue();
      code.mark(shallow);
      instantiateAndFill(code, constructor);
    }
    code.finish();
  }

  /** Leaves the target on the stack. */
  private void instantiateAndFill(MethodBody code, Constructor<?> constructor) {
    code.callAccessor(constructor);
    int target = code.store(Object.class);
    if (flat) {
      fillFlat(code, target);
    } else {
      fillNested(code, target);
    }
    code.loadLocal(target);
  }

  private void fillFlat(MethodBody code, int target) {
    Label alone = code.newLabel();
    code.loadArg(2);
    code.ifNull(alone);
    remember(code, target);
    code.mark(alone);
    callParts(code, target);
  }

  private void fillNested(MethodBody code, int target) {
    code.loadArg(2);
    code.invoke(MappingCall.class, "orNew");
    code.storeArg(2);
    remember(code, target);
    onCall(code, "descend");
    code.attempt(
        () -> callParts(code, target),
        () -> {
          onCall(code, "ascend");
          code.throwException();
        });
    onCall(code, "ascend");
  }

  private static void onCall(MethodBody code, String method) {
    code.loadArg(2);
    code.invoke(MappingCall.class, method);
  }

  private void remember(MethodBody code, int target) {
    code.loadArg(2);
    code.loadArg(0);
    code.push(IdentityTable.classBit(pair.plan().pair().source()));
    code.loadLocal(target);
    code.loadArg(1);
    code.invoke(MappingCall.class, "remember");
  }

  private void callParts(MethodBody code, int target) {
    for (String name : partNames) {
      code.loadArg(0);
      code.loadLocal(target);
      code.loadArg(2);
      code.invokeOwn(name, PART);
      code.storeArg(2);
    }
  }
}
