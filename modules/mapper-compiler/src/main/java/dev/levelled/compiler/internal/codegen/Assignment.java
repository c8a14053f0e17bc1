package dev.levelled.compiler.internal.codegen;

import dev.levelled.compiler.internal.plan.Write;
import dev.levelled.compiler.internal.runtime.Boxes;
import dev.levelled.compiler.internal.runtime.Site;
import dev.levelled.compiler.internal.runtime.Texts;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Generates the writing of a mapped value, with the mapping's rules for null and for text. */
final class Assignment {
  private final Code code;
  private final Write.Assign write;
  private final Site site;
  private final Label done;
  private final Label byDozer;

  Assignment(Code code, Write.Assign write, Site site) {
    this.code = code;
    this.write = write;
    this.site = site;
    done = code.newLabel();
    byDozer = code.newLabel();
  }

  /** For a value that is known to fit the setter, once widened. */
  void ofPrimitive(int target, int given, Class<?> type) {
    Class<?> wanted = write.type();
    code.loadLocal(given);
    code.cast(Type.getType(type), Type.getType(wanted));
    int value = code.store(wanted);
    Method guard = write.guard();
    // A float or double is boxed anew each time, so Dozer always writes it.
    if (guard != null && wanted != float.class && wanted != double.class) {
      guarded(
          () -> {
            code.access(guard, target);
            if (guard.getReturnType() == wanted) {
              code.loadLocal(value);
              code.invokeStatic(
                  Boxes.class, "same", MethodType.methodType(boolean.class, wanted, wanted));
              code.ifZCmp(Code.NE, done);
            } else {
              code.boxed(guard.getReturnType());
              code.loadLocal(value);
              code.boxed(wanted);
              code.ifCmp(Type.getType(Object.class), Code.EQ, done);
            }
          });
    }
    assign(target, value, value, wanted);
  }

  void ofObject(int target, int value) {
    applyPolicy(code, write.policy(), value, done);
    Method guard = write.guard();
    if (guard != null) {
      guarded(
          () -> {
            code.access(guard, target);
            code.boxed(guard.getReturnType());
            code.loadLocal(value);
            code.ifCmp(Type.getType(Object.class), Code.EQ, done);
          });
    }
    assign(target, fitted(value), value, Object.class);
  }

  /** For a target that is built: the value goes into the array that stands in for it. */
  static void ofArgument(Code code, Write.Argument write, int values, int value) {
    Label done = code.newLabel();
    applyPolicy(code, write.policy(), value, done);
    code.loadLocal(values);
    code.checkCast(Type.getType(Object[].class));
    code.push(write.index());
    code.loadLocal(value);
    code.arrayStore(Type.getType(Object.class));
    code.mark(done);
  }

  private static void applyPolicy(Code code, Write.Policy policy, int value, Label done) {
    if (!policy.writesNull()) {
      code.loadLocal(value);
      code.ifNull(done);
    }
    if (!policy.writesEmpty()) {
      code.loadLocal(value);
      code.invoke(Texts.class, "isEmpty");
      code.ifZCmp(Code.NE, done);
    }
    if (policy.trims()) {
      code.loadLocal(value);
      code.invoke(Texts.class, "trimmed");
      code.storeLocal(value);
    }
  }

  /** As in Dozer, a getter that throws here counts as one that returned something else. */
  private void guarded(Runnable comparison) {
    code.attempt(comparison, code::pop);
  }

  /** Returns a local with the value as the setter takes it. */
  private int fitted(int value) {
    Class<?> type = write.type();
    Label fits = code.newLabel();
    if (!type.isPrimitive()) {
      code.loadLocal(value);
      code.ifNull(fits);
    }
    code.isInstance(value, MethodType.methodType(type).wrap().returnType());
    code.ifZCmp(Code.EQ, byDozer);
    code.mark(fits);
    if (!type.isPrimitive()) {
      return value;
    }
    code.loadLocal(value);
    code.unbox(Type.getType(type));
    return code.store(type);
  }

  private void assign(int target, int fitted, int value, Class<?> valueType) {
    code.callingAccessors(
        () -> {
          int holder = target;
          for (Write.Parent parent : write.parents()) {
            holder = parent(parent, holder);
          }
          code.access(write.setter(), holder, fitted);
        });
    // Only emitted where it can be reached: the JVM's verifier has no use for dead code.
    if (!valueType.isPrimitive()
        || write.parents().stream()
            .anyMatch(parent -> parent.setter() == null || parent.constructor() == null)) {
      code.goTo(done);
      code.mark(byDozer);
      code.pushConstant(site, Site.class);
      code.loadLocal(target);
      code.loadLocal(value);
      code.boxed(valueType);
      code.invoke(Site.class, "writeInDozer");
    }
    code.mark(done);
  }

  /** Returns a local with the next bean of a deep path, which is created if it is missing. */
  private int parent(Write.Parent parent, int holder) {
    code.access(parent.getter(), holder);
    int bean = code.store(Object.class);
    code.loadLocal(bean);
    if (parent.setter() == null || parent.constructor() == null) {
      code.ifNull(byDozer);
      return bean;
    }
    Label present = code.newLabel();
    code.ifNonNull(present);
    code.access(parent.constructor());
    code.storeLocal(bean);
    code.access(parent.setter(), holder, bean);
    // The setter may have kept a copy.
    code.access(parent.getter(), holder);
    code.storeLocal(bean);
    code.mark(present);
    return bean;
  }
}
