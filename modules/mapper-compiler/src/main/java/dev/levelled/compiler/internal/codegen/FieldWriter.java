package dev.levelled.compiler.internal.codegen;

import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.Read;
import dev.levelled.compiler.internal.plan.Write;
import dev.levelled.compiler.internal.runtime.Call;
import dev.levelled.compiler.internal.runtime.Route;
import dev.levelled.compiler.internal.runtime.Signal;
import dev.levelled.compiler.internal.runtime.Site;
import dev.levelled.compiler.internal.runtime.Step;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates the method that maps one field, and says whether it was suspended:
 *
 * <pre>{@code
 * static boolean map0(Object source, Object target, Call call) {
 *   Object value = ((Order) source).getNote();
 *   if (value != null && value.getClass() == String.class && !call.tracks(value)) {
 *     write0(target, value);
 *     return false;
 *   }
 *   Route route = SITE.route(value, call);
 *   Object current = route.readsTarget() ? ((OrderDto) target).getNote() : null;
 *   Object result = route.step(current).map(value, current, source, target, call);
 *   if (result == SUSPENDED) return true;
 *   if (result != SKIP) write0(target, result);
 *   return false;
 * }
 * }</pre>
 *
 * <p>The call of the step stands here, not in shared code, so that the JIT sees one kind of step.
 */
final class FieldWriter {
  private static final int STATIC = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
  private static final MethodType MAP =
      MethodType.methodType(boolean.class, Object.class, Object.class, Call.class);
  private static final MethodType WRITE =
      MethodType.methodType(void.class, Object.class, Object.class);
  private static final int SOURCE = 0;
  private static final int TARGET = 1;
  private static final int CALL = 2;

  private final ClassFile file;
  private final int index;
  private final FieldPlan plan;
  private final Site site;

  FieldWriter(ClassFile file, int index, FieldPlan plan, Site site) {
    this.file = file;
    this.index = index;
    this.plan = plan;
    this.site = site;
  }

  void callMap(Code code) {
    code.invokeOwn(Opcodes.INVOKESTATIC, "map" + index, MAP);
  }

  void callWrite(Code code) {
    code.invokeOwn(Opcodes.INVOKESTATIC, "write" + index, WRITE);
  }

  void writeMethods() {
    Code map = file.method(STATIC, "map" + index, MAP);
    Code write = file.method(STATIC, "write" + index, WRITE);
    if (plan instanceof FieldPlan.Compiled compiled) {
      map(map, compiled);
      if (compiled.write() instanceof Write.Assign assign) {
        new Assignment(write, assign, site).ofObject(write.argument(0), write.argument(1));
      } else if (compiled.write() instanceof Write.Argument argument) {
        Assignment.ofArgument(write, argument, write.argument(0), write.argument(1));
      }
    } else {
      map.pushConstant(site, Site.class);
      map.loadArgs();
      map.invoke(Site.class, "mapInDozer");
    }
    map.push(false);
    map.finish();
    write.finish();
  }

  private void map(Code code, FieldPlan.Compiled field) {
    Class<?> direct = field.direct();
    Class<?> type = direct != null && direct.isPrimitive() ? direct : Object.class;
    int source = code.argument(SOURCE);
    int target = code.argument(TARGET);
    int value = code.local(type);
    code.callingAccessors(() -> code.read(field.source(), source, value, type));
    if (type.isPrimitive()) {
      new Assignment(code, (Write.Assign) Objects.requireNonNull(field.write()), site)
          .ofPrimitive(target, value, type);
      return;
    }
    Label done = code.newLabel();
    if (direct != null) {
      Label other = code.newLabel();
      unlessDirect(code, value, direct, other);
      write(code, value);
      code.goTo(done);
      code.mark(other);
    }
    int result = step(code, field.current(), value, target);
    code.ifSignal(result, Signal.SKIP, Code.EQ, done);
    Label ready = code.newLabel();
    code.ifSignal(result, Signal.SUSPENDED, Code.NE, ready);
    code.push(true);
    code.returnValue();
    code.mark(ready);
    write(code, result);
    code.mark(done);
  }

  private void unlessDirect(Code code, int value, Class<?> direct, Label other) {
    code.loadLocal(value);
    code.ifNull(other);
    code.loadLocal(value);
    code.invoke(Object.class, "getClass");
    code.pushClass(direct);
    code.ifCmp(Type.getType(Class.class), Code.NE, other);
    code.loadArg(CALL);
    code.loadLocal(value);
    code.invoke(Call.class, "tracks");
    code.ifZCmp(Code.NE, other);
  }

  /** Runs the value's step, and returns the local with its result. */
  private int step(Code code, @Nullable Read currentValue, int value, int target) {
    code.pushConstant(site, Site.class);
    code.loadLocal(value);
    code.loadArg(CALL);
    code.invoke(Site.class, "route");
    int route = code.store(Route.class);
    code.pushNull();
    int current = code.store(Object.class);

    if (!plan.place().pair().built()) {
      readCurrent(code, currentValue, route, target, current);
    }
    code.loadLocal(route);
    code.loadLocal(current);
    code.invoke(Route.class, "step");
    code.loadLocal(value);
    code.loadLocal(current);
    code.loadArgs();
    code.invoke(Step.class, "map");
    return code.store(Object.class);
  }

  private void readCurrent(
      Code code, @Nullable Read currentValue, int route, int target, int current) {
    Label run = code.newLabel();
    code.loadLocal(route);
    code.invoke(Route.class, "readsTarget");
    code.ifZCmp(Code.EQ, run);
    // Whether a missing or throwing getter matters depends on the value: Dozer knows.
    Runnable handOver =
        () -> {
          code.pushConstant(site, Site.class);
          code.invoke(Site.class, "routeToDozer");
          code.storeLocal(route);
        };
    if (currentValue == null) {
      handOver.run();
    } else {
      code.attempt(
          () -> code.read(currentValue, target, current, Object.class),
          () -> {
            code.pop();
            handOver.run();
          });
    }
    code.mark(run);
  }

  private void write(Code code, int value) {
    code.loadArg(TARGET);
    code.loadLocal(value);
    callWrite(code);
  }
}
