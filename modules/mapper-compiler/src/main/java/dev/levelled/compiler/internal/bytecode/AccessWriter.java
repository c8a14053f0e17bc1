package dev.levelled.compiler.internal.bytecode;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.PropertyAccess;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the reading and writing of one field as direct calls. What is rare, or must fail, goes to
 * the field's executor, which does the same by reflection.
 */
final class AccessWriter {
  private final MethodBody code;
  private final FieldExecutor field;
  private final FieldPlan plan;
  private final int source;
  private final int target;

  AccessWriter(MethodBody code, FieldExecutor field, int source, int target) {
    this.code = code;
    this.field = field;
    this.plan = field.plan();
    this.source = source;
    this.target = target;
  }

  /** Copies without boxing, if both sides are simple properties of one primitive type. */
  boolean copyPrimitive() {
    Access.Step from = simple(plan.source());
    Access.Step to = simple(plan.target());
    if (from == null || to == null || from.getter() == null || to.setter() == null) {
      return false;
    }
    Class<?> type = Members.readClass(from.getter());
    if (!type.isPrimitive() || type != Members.writeClass(to.setter())) {
      return false;
    }
    code.callAccessor(from.getter(), source);
    code.callSetter(to.setter(), target, code.store(type));
    return true;
  }

  private static Access.@Nullable Step simple(Access access) {
    return access instanceof Access.Path path && path.steps().size() == 1 && path.last().index() < 0
        ? path.last()
        : null;
  }

  /** Reads the source's side into a new local. */
  int readSource() {
    return isDirect(plan.source()) ? read(plan.source(), source) : byExecutor("read", source);
  }

  /** Reads what the target's side holds into a new local. */
  int readExisting() {
    Access access = plan.target();
    boolean whole =
        access instanceof Access.Entry entry && !(entry.holder() instanceof Access.Self);
    return isDirect(access) && !whole ? read(access, target) : byExecutor("existing", target);
  }

  private static boolean isDirect(Access access) {
    if (access instanceof Access.Entry entry) {
      return isDirect(entry.holder()) && takesKey(entry.getter()) && takesKey(entry.setter());
    }
    return access instanceof Access.Path || access instanceof Access.Self;
  }

  private static boolean takesKey(@Nullable Method method) {
    return method == null || method.getParameterTypes()[0].isAssignableFrom(String.class);
  }

  private int byExecutor(String method, int bean) {
    code.pushConstant(field, FieldExecutor.class);
    code.loadLocal(bean);
    code.invoke(FieldExecutor.class, method);
    return code.store(Object.class);
  }

  private int read(Access access, int bean) {
    Label done = code.newLabel();
    int value;
    if (access instanceof Access.Entry entry && entry.getter() != null) {
      value = read(entry.holder(), bean);
      code.loadLocal(value);
      code.ifNull(done);
      code.callAccessor(entry.getter(), value, key(entry));
      code.boxed(entry.getter().getReturnType());
      code.storeLocal(value);
    } else if (access instanceof Access.Path path) {
      value = readStep(path.steps().get(0), bean);
      for (Access.Step step : path.steps().subList(1, path.steps().size())) {
        code.loadLocal(value);
        code.ifNull(done);
        code.loadLocal(readStep(step, value));
        code.storeLocal(value);
      }
    } else if (access instanceof Access.Self) {
      code.loadLocal(bean);
      value = code.store(Object.class);
    } else {
      code.pushNull();
      value = code.store(Object.class);
    }
    code.mark(done);
    return value;
  }

  private int readStep(Access.Step step, int owner) {
    if (step.getter() == null) {
      code.pushNull();
    } else {
      code.callAccessor(step.getter(), owner);
      code.boxed(Members.readClass(step.getter()));
    }
    if (step.index() >= 0) {
      code.push(step.index());
      code.invoke(PropertyPath.class, "elementAt");
    }
    if (step.wrapped()) {
      code.invoke(Optionals.class, "unwrap");
    }
    if (step.unproxied()) {
      code.invoke(Proxies.class, "entityOf");
    }
    return code.store(Object.class);
  }

  private int key(Access.Entry entry) {
    code.push(entry.key());
    return code.store(Object.class);
  }

  /** Writes the local to the target's side. */
  void write(int value) {
    Label rare = code.newLabel();
    Label done = code.newLabel();
    Access access = plan.target();
    if (access instanceof Access.Path path) {
      writePath(path, value, rare, done);
    } else if (access instanceof Access.Entry entry && entry.setter() != null && isDirect(entry)) {
      writeEntry(entry, entry.setter(), value, rare);
    } else if (access instanceof Access.Drafted drafted
        && drafted.position() >= 0
        && plan.pair().filling() == ClassPair.Filling.DRAFT) {
      code.loadLocal(target);
      code.checkCast(Type.getType(TargetDraft.class));
      code.push(drafted.position());
      code.loadLocal(value);
      code.invoke(TargetDraft.class, "set");
    } else {
      code.goTo(rare);
    }
    code.goTo(done);
    code.mark(rare);
    code.pushConstant(field, FieldExecutor.class);
    code.load(value, target);
    code.invoke(FieldExecutor.class, "write");
    code.mark(done);
  }

  private void writeEntry(Access.Entry entry, Method setter, int value, Label rare) {
    if (!(entry.holder() instanceof Access.Self)) {
      code.isInstance(value, Map.class);
      code.ifZCmp(MethodBody.NE, rare);
    }
    int holder = read(entry.holder(), target);
    code.loadLocal(holder);
    code.ifNull(rare);
    code.callSetter(setter, holder, key(entry), typed(value, setter.getParameterTypes()[1], rare));
  }

  private void writePath(Access.Path path, int value, Label rare, Label done) {
    int owner = target;
    for (Access.Step step : path.steps().subList(0, path.steps().size() - 1)) {
      owner = readOrCreate(step, owner);
    }
    Access.Step last = path.last();
    Member getter = last.getter();
    Member setter = last.setter();
    if (last.index() >= 0) {
      if (getter instanceof Method
          && setter instanceof Method
          && Members.writeClass(setter).isAssignableFrom(last.declared())) {
        writeElement(last, getter, setter, owner, value);
      } else {
        code.goTo(rare);
      }
      return;
    }
    if (last.declared().isPrimitive()) {
      code.loadLocal(value);
      code.ifNull(done);
    }
    if (getter != null
        && (path.guarded() || setter == null)
        && !Members.readClass(getter).isPrimitive()) {
      int holder = owner;
      code.attempt(
          () -> {
            code.access(getter, holder);
            code.loadLocal(value);
            code.ifCmp(Type.getType(Object.class), MethodBody.EQ, done);
          },
          code::pop);
    }
    if (setter == null) {
      code.goTo(rare);
    } else {
      code.callSetter(setter, owner, typed(value, Members.writeClass(setter), rare));
    }
  }

  private void writeElement(Access.Step step, Member getter, Member setter, int owner, int value) {
    code.callAccessor(getter, owner);
    int container = code.store(Object.class);
    code.pushClass(step.declared());
    code.loadLocal(container);
    code.push(step.index());
    code.loadLocal(value);
    code.invoke(Containers.class, "withElement");
    code.callSetter(setter, owner, code.store(Object.class));
  }

  private int readOrCreate(Access.Step step, int owner) {
    Label present = code.newLabel();
    int next = readStep(step, owner);
    code.loadLocal(next);
    code.ifNonNull(present);
    if (step.constructor() != null && step.setter() != null && step.index() < 0) {
      code.callAccessor(step.constructor());
      code.callSetter(step.setter(), owner, code.store(Object.class));
      code.loadLocal(readStep(step, owner));
      code.invoke(PropertyAccess.class, "requireKept");
    } else {
      code.pushConstant(field.properties(), PropertyAccess.class);
      code.pushConstant(plan, FieldPlan.class);
      code.pushConstant(step, Access.Step.class);
      code.loadLocal(owner);
      code.invoke(PropertyAccess.class, "createMissing");
    }
    code.storeLocal(next);
    code.mark(present);
    return next;
  }

  /**
   * A local with the value as a setter takes it. Reflection widens any other value, or refuses it.
   */
  private int typed(int value, Class<?> type, Label rare) {
    if (type.isPrimitive()) {
      code.isInstance(value, Types.boxed(type));
      code.ifZCmp(MethodBody.EQ, rare);
      code.loadLocal(value);
      code.checkCast(Type.getType(Types.boxed(type)));
      code.unbox(Type.getType(type));
      return code.store(type);
    }
    if (type != Object.class) {
      Label fits = code.newLabel();
      code.loadLocal(value);
      code.ifNull(fits);
      code.isInstance(value, type);
      code.ifZCmp(MethodBody.EQ, rare);
      code.mark(fits);
    }
    return value;
  }
}
