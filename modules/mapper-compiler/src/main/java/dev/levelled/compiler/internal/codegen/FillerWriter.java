package dev.levelled.compiler.internal.codegen;

import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.runtime.BuildingFiller;
import dev.levelled.compiler.internal.runtime.Call;
import dev.levelled.compiler.internal.runtime.Filler;
import dev.levelled.compiler.internal.runtime.GeneratedFiller;
import dev.levelled.compiler.internal.runtime.Signal;
import dev.levelled.compiler.internal.runtime.Site;
import dev.levelled.mapper.internal.introspection.Creator;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates the class of one pair. In Java it would read:
 *
 * <pre>{@code
 * Object create(Object source, String mapId, Call call) {
 *   Object target = new OrderDto();
 *   call.remember(source, target, mapId);
 *   return fill(source, target, call, 0);
 * }
 *
 * Object fill(Object source, Object target, Call call, int field) {
 *   switch (field) {
 *     case 0: if (map0(source, target, call)) return suspend(0, source, target, call);
 *     case 1: if (map1(source, target, call)) return suspend(1, source, target, call);
 *   }
 *   return target;
 * }
 * }</pre>
 *
 * <p>Each field has small methods of its own, so that the JIT compiles a bean of any width.
 */
public final class FillerWriter {
  private static final MethodType CONSTRUCT = MethodType.methodType(Object.class, Object[].class);
  private static final MethodType CREATE =
      MethodType.methodType(Object.class, Object.class, String.class, Call.class);
  private static final MethodType CREATE_LEAF =
      MethodType.methodType(Object.class, Object.class, Call.class);
  private static final MethodType FILL =
      MethodType.methodType(Object.class, Object.class, Object.class, Call.class, int.class);
  private static final MethodType WRITE =
      MethodType.methodType(void.class, int.class, Object.class, Object.class);
  private static final MethodType SUSPEND =
      MethodType.methodType(Object.class, int.class, Object.class, Object.class, Call.class);
  private static final MethodType FAILED = MethodType.methodType(void.class, int.class, Call.class);

  private final ClassFile file;
  private final List<FieldWriter> fields = new ArrayList<>();

  private FillerWriter(PairPlan.Compiled plan, List<Site> sites, Class<?> superclass) {
    file =
        new ClassFile(
            identifier(plan.pair().source()) + "To" + identifier(plan.pair().target()), superclass);
    for (int i = 0; i < sites.size(); i++) {
      fields.add(new FieldWriter(file, i, plan.fields().get(i), sites.get(i)));
    }
  }

  /** The sites are those of the plan's fields, in their order. */
  public static Filler generate(PairPlan.Compiled plan, List<Site> sites) {
    if (plan instanceof PairPlan.Built built) {
      FillerWriter writer = new FillerWriter(plan, sites, BuildingFiller.class);
      writer.construct(built.creator());
      return writer.instantiate(BuildingFiller.class, sites, built);
    }
    FillerWriter writer = new FillerWriter(plan, sites, GeneratedFiller.class);
    Constructor<?> constructor = ((PairPlan.Filled) plan).constructor();
    if (constructor != null) {
      writer.create(constructor);
      writer.createLeaf(constructor);
    }
    return writer.instantiate(GeneratedFiller.class, sites, plan);
  }

  private Filler instantiate(Class<?> superclass, Object... arguments) {
    Class<?>[] parameters = superclass.getDeclaredConstructors()[0].getParameterTypes();
    constructor(superclass, MethodType.methodType(void.class, parameters));
    fill();
    write();
    fields.forEach(FieldWriter::writeMethods);
    try {
      return (Filler) file.define().getConstructor(parameters).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String identifier(Class<?> type) {
    String name = type.getName();
    return name.substring(name.lastIndexOf('.') + 1)
        .replace('/', '_')
        .replace('[', '_')
        .replace(';', '_');
  }

  private void constructor(Class<?> superclass, MethodType signature) {
    Code code = file.method(Opcodes.ACC_PUBLIC, "<init>", signature);
    code.loadThis();
    code.loadArgs();
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(superclass),
        "<init>",
        signature.toMethodDescriptorString(),
        false);
    code.finish();
  }

  /** Where this gives null, the creator tries the same by reflection and words the failure. */
  private void construct(Creator creator) {
    Constructor<?> constructor = creator.constructor();
    if (constructor == null || !constructor.trySetAccessible()) {
      return;
    }
    Code code = file.method(Opcodes.ACC_PROTECTED, "construct", CONSTRUCT);
    int[] arguments = new int[creator.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(0);
      code.push(i);
      Object absent = Creator.absentValue(creator.parameters().get(i).type());
      if (absent == null) {
        code.pushNull();
      } else {
        code.pushConstant(absent, Object.class);
      }
      code.invoke(BuildingFiller.class, "argument");
      arguments[i] = code.store(Object.class);
    }
    code.pushNull();
    int built = code.store(Object.class);
    code.attempt(
        () -> {
          code.invokeHandle(
              Members.handle(constructor, 0),
              MethodType.genericMethodType(arguments.length),
              arguments);
          code.storeLocal(built);
        },
        code::pop);
    code.loadLocal(built);
    code.finish();
  }

  private void create(Constructor<?> constructor) {
    Code code = file.method(Opcodes.ACC_PROTECTED, "create", CREATE);
    int target = newTarget(code, constructor);
    code.loadArg(2);
    code.loadArg(0);
    code.loadLocal(target);
    code.loadArg(1);
    code.invoke(Call.class, "remember");
    returnFilled(code, target, 2);
  }

  private void createLeaf(Constructor<?> constructor) {
    Code code = file.method(Opcodes.ACC_PROTECTED, "createLeaf", CREATE_LEAF);
    returnFilled(code, newTarget(code, constructor), 1);
  }

  private static int newTarget(Code code, Constructor<?> constructor) {
    int target = code.local(Object.class);
    code.attempt(
        () -> {
          code.access(constructor);
          code.storeLocal(target);
        },
        () -> {
          code.pop();
          code.pushSignal(Signal.NOT_CREATED);
          code.returnValue();
        });
    return target;
  }

  private static void returnFilled(Code code, int target, int callArgument) {
    code.loadThis();
    code.loadArg(0);
    code.loadLocal(target);
    code.loadArg(callArgument);
    code.push(0);
    code.invokeOwn(Opcodes.INVOKEVIRTUAL, "fill", FILL);
    code.finish();
  }

  private void fill() {
    Code code = file.method(Opcodes.ACC_PROTECTED, "fill", FILL);
    int field = 3;
    Label suspended = code.newLabel();
    Label done = code.newLabel();
    if (!fields.isEmpty()) {
      code.loadArg(field);
      Label[] cases = code.switchOver(fields.size(), done);
      code.attempt(
          () -> {
            for (int i = 0; i < cases.length; i++) {
              code.mark(cases[i]);
              code.push(i);
              code.storeArg(field);
              code.loadArgs(0, 3);
              fields.get(i).callMap(code);
              code.ifZCmp(Code.NE, suspended);
            }
          },
          () -> {
            code.loadThis();
            code.loadArg(field);
            code.loadArg(2);
            code.invokeOwn(Opcodes.INVOKEVIRTUAL, "failed", FAILED);
            code.throwException();
          });
      code.goTo(done);
      code.mark(suspended);
      code.loadThis();
      code.loadArg(field);
      code.loadArgs(0, 3);
      code.invokeOwn(Opcodes.INVOKEVIRTUAL, "suspend", SUSPEND);
      code.returnValue();
    }
    code.mark(done);
    code.loadArg(1);
    code.finish();
  }

  private void write() {
    Code code = file.method(Opcodes.ACC_PROTECTED, "write", WRITE);
    Label done = code.newLabel();
    if (!fields.isEmpty()) {
      code.loadArg(0);
      Label[] cases = code.switchOver(fields.size(), done);
      for (int i = 0; i < cases.length; i++) {
        code.mark(cases[i]);
        code.loadArgs(1, 2);
        fields.get(i).callWrite(code);
        code.goTo(done);
      }
    }
    code.mark(done);
    code.finish();
  }
}
