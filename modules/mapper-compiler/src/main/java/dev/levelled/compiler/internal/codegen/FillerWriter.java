package dev.levelled.compiler.internal.codegen;

import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.runtime.Call;
import dev.levelled.compiler.internal.runtime.Filler;
import dev.levelled.compiler.internal.runtime.GeneratedFiller;
import dev.levelled.compiler.internal.runtime.Signal;
import dev.levelled.compiler.internal.runtime.Site;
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
  private static final MethodType CONSTRUCTOR = MethodType.methodType(void.class, List.class);
  private static final MethodType CREATE =
      MethodType.methodType(Object.class, Object.class, String.class, Call.class);
  private static final MethodType FILL =
      MethodType.methodType(Object.class, Object.class, Object.class, Call.class, int.class);
  private static final MethodType WRITE =
      MethodType.methodType(void.class, int.class, Object.class, Object.class);
  private static final MethodType SUSPEND =
      MethodType.methodType(Object.class, int.class, Object.class, Object.class, Call.class);
  private static final MethodType FAILED = MethodType.methodType(void.class, int.class, Call.class);

  private final ClassFile file;
  private final List<FieldWriter> fields = new ArrayList<>();

  private FillerWriter(PairPlan.Compiled plan, List<Site> sites) {
    file =
        new ClassFile(
            identifier(plan.pair().source()) + "To" + identifier(plan.pair().target()),
            GeneratedFiller.class);
    for (int i = 0; i < sites.size(); i++) {
      fields.add(new FieldWriter(file, i, plan.fields().get(i), sites.get(i)));
    }
  }

  /** The sites are those of the plan's fields, in their order. */
  public static Filler generate(PairPlan.Compiled plan, List<Site> sites) {
    FillerWriter writer = new FillerWriter(plan, sites);
    writer.constructor();
    if (plan.constructor() != null) {
      writer.create(plan.constructor());
    }
    writer.fill();
    writer.write();
    writer.fields.forEach(FieldWriter::writeMethods);
    try {
      return (Filler) writer.file.define().getConstructor(List.class).newInstance(sites);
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

  private void constructor() {
    Code code = file.method(Opcodes.ACC_PUBLIC, "<init>", CONSTRUCTOR);
    code.loadThis();
    code.loadArgs();
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(GeneratedFiller.class),
        "<init>",
        CONSTRUCTOR.toMethodDescriptorString(),
        false);
    code.finish();
  }

  private void create(Constructor<?> constructor) {
    Code code = file.method(Opcodes.ACC_PROTECTED, "create", CREATE);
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
    code.loadArg(2);
    code.loadArg(0);
    code.loadLocal(target);
    code.loadArg(1);
    code.invoke(Call.class, "remember");
    code.loadThis();
    code.loadArg(0);
    code.loadLocal(target);
    code.loadArg(2);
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
